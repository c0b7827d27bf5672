"""Who may come in. Each other module here lists an area's routes as

name: (who may GET, who may POST, the keys of `arguments` that fill its address).
"""

PROVIDER = {"engineer", "manager"}
AUTHORITY = {"inspector", "approver"}
READERS = PROVIDER | AUTHORITY
ANY_PROVIDER = PROVIDER | {"other-engineer"}
STAFF = READERS | {"other-engineer", "foreign-approver"}
SIGNED_IN = STAFF | {"applicant"}
ANYONE = SIGNED_IN | {"stranger"}

MANAGER, APPROVERS = {"manager"}, {"approver", "foreign-approver"}
