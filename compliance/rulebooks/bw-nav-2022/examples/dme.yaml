dme.band.step:
  - {pass: [962 MHz, 1001 MHz], fail: 1001.5 MHz}
dme.channel.listed:
  - {pass: [1X, 18W, 20W, 20Y, 28X, 60X, 119Z, 126Y, 040X], fail: [0X, 19W, 57Z, 127X, 40, 0200X]}
  - {skip: [81X, 93Z]}
dme.channel.n:
  - {given: {dme_type: N}, pass: [40X, 40Y], fail: [40W, 40Z]}
  - {skip: 40W}
dme.channel.p:
  - {given: {dme_type: P}, pass: [17Y, 18X, 56W, 56Z, 80Y, 119Z], fail: [17X, 19X, 57Y, 79Y, 120Y]}
dme.channel.paired:
  - {given: {paired_frequency: 110.3 MHz}, pass: [17X, 59Y, 70X, 126Y], fail: [16Y, 60X, 69Y, 40W]}
dme.channel.frequency:
  - {given: {channel: 63X}, pass: 1024 MHz, fail: 1025 MHz}
  - {given: {channel: 64X}, pass: 1151 MHz, fail: 1025 MHz}
dme.pairing.vhf:
  - {given: {channel: 40X}, pass: 110.3 MHz, fail: 110.35 MHz}
  - {given: {channel: 70X}, pass: 112.3 MHz, fail: 112.8 MHz}
  - {given: {channel: 89X}, inconclusive: 114.2 MHz}
  - {given: {channel: 40X, associated_with: none}, skip: 110.35 MHz}
dme.collocation.terminal:
  - {given: {terminal_use: yes}, pass: 80 m, fail: 80.1 m}
  - {given: {terminal_use: no}, skip: 81 m}
  - {inconclusive: 81 m, fail: 601 m}
dme.capacity.all:
  - {given: {peak_traffic: 60}, pass: 60, fail: 59}
  - {given: {peak_traffic: 150}, pass: 100, fail: 99}
dme.capacity.busy:
  - {given: {peak_traffic: 101}, pass: 101, fail: 100}
  - {given: {peak_traffic: 100}, skip: 99}

dme.ident-letters.sent:
  - {pass: [NN, ABC, AB1], fail: "AB?"}
dme.ident-letters.assigned:
  - {pass: [NN, IABC], fail: A/B}
dme.ident-match.sent:
  - {given: {ident: ABC}, pass: ABC, fail: [ABD, AB]}
dme.ident-match.associated:
  - {given: {paired_ident: ABC}, pass: ABC, fail: ABD}
dme.equaliser:
  - {given: {dme_type: N}, pass: [90 us, 110 us], fail: 110.1 us}
dme.keying.key-down:
  - {pass: 6 s, fail: 6.01 s}
  - {given: {associated_with: VOR}, skip: 7 s}
dme.associated-morse.key-down:
  - {given: {associated_with: VOR}, pass: 6 s, fail: 6.01 s}
  - {given: {associated_with: none}, skip: 7 s}
dme.associated-morse.dot:
  - {given: {associated_with: ILS}, pass: [0.1 s, 0.16 s], fail: [0.099 s, 0.161 s]}
dme.associated-keying.interval:
  - {given: {associated_with: VOR}, pass: 40 s, fail: 40.1 s}
  - {given: {associated_with: none}, skip: 41 s}

# 0.002 % of 1001 MHz is 20 020 Hz; of 1035 MHz, 20 700 Hz; of 1088 MHz, 21 760 Hz; of 1176 MHz, 23 520 Hz.
dme.carrier.channel:
  - {given: {channel: 40X}, pass: [1001.02002 MHz, 1000.97998 MHz], fail: [1001.02003 MHz, 1000.97997 MHz]}
  - {given: {channel: 74Y}, pass: 1035.0207 MHz, fail: [1035.0208 MHz, 1036 MHz]}
  - {given: {channel: 1Y}, pass: 1088.02176 MHz, fail: [1088.02177 MHz, 1068 MHz]}
  - {given: {channel: 127X}, inconclusive: 1214 MHz}
dme.carrier.assigned:
  - {given: {frequency: 1001 MHz}, pass: 1001.02002 MHz, fail: 1001.02003 MHz}
dme.carrier.unlisted:
  - {given: {channel: 89X, frequency: 1176 MHz}, pass: 1176.02352 MHz, fail: 1176.02353 MHz}
  - {given: {channel: 89X}, inconclusive: 1176 MHz}
dme.pulse-rise.n:
  - {given: {dme_type: N}, pass: 3 us, fail: 3.01 us}
dme.pulse-spacing.n:
  - {given: {dme_type: N, channel: 40X}, pass: [11.75 us, 12.25 us], fail: [11.74 us, 12.26 us]}
  - {given: {dme_type: N, channel: 40Y}, pass: 30.25 us, fail: [30.26 us, 36 us]}
  - {given: {dme_type: N}, inconclusive: 12 us}
dme.pulse-spacing.n-tight:
  - {given: {dme_type: N, channel: 89X}, pass: [11.9 us, 12.1 us], fail: [11.89 us, 12.11 us]}
  - {given: {dme_type: N, channel: 17Y}, pass: 29.9 us, fail: 29.89 us}
dme.pulse-spacing.p:
  - {given: {dme_type: P, channel: 40X}, pass: 12.25 us, fail: 12.26 us}
  - {given: {dme_type: P, channel: 40Y}, pass: 29.75 us, fail: 29.74 us}
  - {given: {dme_type: P, channel: 40W}, pass: 24.25 us, fail: 24.26 us}
  - {given: {dme_type: P, channel: 40Z}, pass: 14.75 us, fail: 14.74 us}
dme.power-density.edge:
  - {given: {dme_type: N, location: service limit}, pass: -83 dBW/m2, fail: -83.1 dBW/m2}
  - {given: {dme_type: N}, skip: -85 dBW/m2}
dme.rate.idle-p:
  - {given: {dme_type: P}, pass: 1200 1/s, fail: 1201 1/s}
  - {given: {dme_type: N}, skip: 1201 1/s}
dme.spurious.n:
  - {given: {dme_type: N}, pass: [80.1 dB, -80.1 dB], fail: [80 dB, -80 dB]}
dme.out-of-band:
  - {given: {emission_frequency: 1500 MHz}, pass: -40 dBm, fail: -39.9 dBm}
  - {given: {emission_frequency: 1216 MHz}, fail: -39.9 dBm}
  - {given: {emission_frequency: 1215 MHz}, skip: -39 dBm}
  - {given: {emission_frequency: 1501 MHz}, skip: -39 dBm}

# 0.002 % of 1064 MHz is 21 280 Hz.
dme.receiver-frequency:
  - {given: {channel: 40X}, pass: [1064.02128 MHz, 1063.97872 MHz], fail: 1064.02129 MHz}
dme.sensitivity.n-long:
  - {given: {dme_type: N, coverage_range: 57 km}, pass: -103 dBW/m2, fail: -102.9 dBW/m2}
  - {given: {dme_type: N, coverage_range: 56 km}, skip: -95 dBW/m2}
  - {given: {dme_type: N}, inconclusive: -95 dBW/m2, fail: -92.9 dBW/m2}
dme.efficiency.fa:
  - {given: {dme_type: P, mode: FA}, pass: 80 %, fail: 79.9 %}
  - {given: {dme_type: P}, inconclusive: 75 %, fail: 69.9 %}
dme.loaded-efficiency.n:
  - {given: {dme_type: N}, pass: 70 %, fail: 69.9 %}
dme.dynamic-range.landing:
  - {given: {dme_type: N, associated_with: ILS}, pass: -22 dBW/m2, fail: -22.1 dBW/m2}
  - {given: {dme_type: N, associated_with: VOR}, skip: -30 dBW/m2}
dme.sensitivity-change.spacing:
  - {given: {dme_type: N}, pass: [1 dB, -1 dB], fail: [1.1 dB, -1.1 dB]}
dme.load-limiting.onset:
  - {given: {dme_type: N}, pass: 90 %, fail: 90.1 %}
dme.selectivity.offset:
  - {pass: -900 kHz, fail: 901 kHz}
dme.decoder.n:
  - {given: {dme_type: N}, pass: -2 us, fail: 2.01 us}
dme.dead-time.normal:
  - {given: {echo_site: no}, pass: 60 us, fail: 60.1 us}
  - {given: {echo_site: yes}, skip: 70 us}

dme.reply-delay.n:
  - {given: {dme_type: N, channel: 40X}, pass: [49 us, 51 us], fail: [48.99 us, 51.01 us]}
  - {given: {dme_type: N, channel: 40Y}, pass: [55 us, 57 us], fail: [50 us, 57.01 us]}
  - {given: {dme_type: N, channel: 40X, delay_offset: 10 us}, pass: 41 us, fail: [41.01 us, 50 us]}
dme.reply-delay.landing:
  - {given: {dme_type: N, channel: 40X, associated_with: ILS}, pass: [49.5 us, 50.5 us], fail: 50.51 us}
  - {given: {dme_type: N, channel: 40X, associated_with: VOR}, skip: 50.7 us}
  - {given: {dme_type: N, channel: 40X}, inconclusive: 50.7 us}
dme.second-pulse-delay.n:
  - {given: {dme_type: N, channel: 40Y}, pass: [49 us, 51 us], fail: [51.01 us, 56 us]}
dme.second-pulse-delay.landing:
  - {given: {dme_type: N, channel: 40Y, associated_with: ILS}, pass: 49.5 us, fail: 49.49 us}
dme.precision-delay.ia:
  - {given: {dme_type: P, channel: 40W, mode: IA}, pass: 50.5 us, fail: 50.51 us}
  - {given: {dme_type: P, channel: 40Z, mode: IA}, pass: 55.5 us, fail: 55.49 us}
dme.precision-delay.fa:
  - {given: {dme_type: P, channel: 40X, mode: FA}, pass: 56.5 us, fail: [56.51 us, 50 us]}
  - {given: {dme_type: P, channel: 40Y, mode: FA}, pass: 61.5 us, fail: 61.49 us}
dme.delay-offset.set:
  - {given: {dme_type: N}, pass: 15 us, fail: 15.1 us}
dme.transponder-error.landing:
  - {given: {dme_type: N, associated_with: ILS}, pass: -0.5 us, fail: 0.1 us; 0.51 us}
# 340 m and 1.25 % of 100 km make 1590 m.
dme.range-error.by-distance:
  - {given: {dme_type: N, distance: 100 km}, pass: [1590 m, -1590 m], fail: 1591 m}
dme.range-error.tight:
  - given: {dme_type: N}
    pass: 185; 1; 1; 1; 1; 1; 1; 1; 1; 1; 1; 1; 1; 1; 1; 1; 1; 1; 1; 400
    fail: 186; 1; 1; 1; 1; 1; 1; 1; 1; 1; 1; 1; 1; 1; 1; 1; 1; 1; 1; 400

# 23.15 km is halfway from 37 km to 9.3 km, and 4.65 km halfway from there to the datum.
dme.approach-pfe.far:
  - {given: {dme_type: P, mode: IA, datum_distance: 23.15 km}, pass: 167.4 m, fail: -167.6 m}
  - {given: {dme_type: P, mode: IA, datum_distance: 37 km}, pass: 250 m, fail: 250.1 m}
  - {given: {dme_type: P, mode: IA, datum_distance: 37.1 km}, skip: 300 m}
dme.approach-pfe.fa-1:
  - {given: {dme_type: P, mode: FA, accuracy_standard: 1, datum_distance: 4.65 km}, pass: 57.4 m, fail: 57.6 m}
dme.approach-pfe.fa-2:
  - {given: {dme_type: P, mode: FA, accuracy_standard: 2, datum_distance: 4.65 km}, pass: 48.4 m, fail: 48.6 m}
dme.approach-cmn.far:
  - {given: {dme_type: P, mode: IA, datum_distance: 23.15 km}, pass: 50.9 m, fail: 51.1 m}
dme.runway-pfe.2:
  - {given: {dme_type: P, mode: FA, accuracy_standard: 2, location: runway}, pass: 12 m, fail: 12.1 m}
dme.runway-cmn.1:
  - {given: {dme_type: P, mode: FA, accuracy_standard: 1, location: approach datum}, pass: 18 m, fail: 18.1 m}
dme.back-azimuth.pfe:
  - {given: {dme_type: P, location: back azimuth}, pass: 100 m, fail: 100.1 m}
  - {given: {dme_type: P, location: approach}, skip: 101 m}

dme.monitor-reply-delay.landing:
  - {given: {dme_type: N, associated_with: ILS}, pass: -0.5 us, fail: 0.51 us}
  - {given: {dme_type: N, associated_with: none}, skip: 0.8 us}
dme.monitor.power:
  - {given: {dme_type: N}, pass: [3 dB, -3 dB], fail: [3.1 dB, -3.1 dB]}
