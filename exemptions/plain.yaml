# For a rulebook whose text sets no procedure.
note: >-
  This law sets no procedure for exemptions, so a plain one is used: no fee, notice, consultation
  or time limit for an appeal. The authority must have the power to exempt from elsewhere.
particulars:
  contact: {ask: Address and telephone number, contact: yes}
  justification: {ask: Why the exemption is needed}
  equivalent_safety: {ask: How safety is kept at the same level}
