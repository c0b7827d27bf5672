# The suffix repeats the last letter of the channel, as the key to dme_timing.
# The MLS and pulse code columns are badly damaged in this copy and are left out: reg 77(3) requires
# no MLS pairing, and the rules take pulse codes from the intact table in reg 95.
cite: sch 2 table a
title: DME channels and their pairing
columns:
  channel: text
  suffix: text
  vhf: MHz
  interrogation: MHz
  reply: MHz
rows:
  - 1X | X | - | 1025 | 962
  - 1Y | Y | - | 1025 | 1088
  - 2X | X | - | 1026 | 963
  - 2Y | Y | - | 1026 | 1089
  - 3X | X | - | 1027 | 964
  - 3Y | Y | - | 1027 | 1090
  - 4X | X | - | 1028 | 965
  - 4Y | Y | - | 1028 | 1091
  - 5X | X | - | 1029 | 966
  - 5Y | Y | - | 1029 | 1092
  - 6X | X | - | 1030 | 967
  - 6Y | Y | - | 1030 | 1093
  - 7X | X | - | 1031 | 968
  - 7Y | Y | - | 1031 | 1094
  - 8X | X | - | 1032 | 969
  - 8Y | Y | - | 1032 | 1095
  - 9X | X | - | 1033 | 970
  - 9Y | Y | - | 1033 | 1096
  - 10X | X | - | 1034 | 971
  - 10Y | Y | - | 1034 | 1097
  - 11X | X | - | 1035 | 972
  - 11Y | Y | - | 1035 | 1098
  - 12X | X | - | 1036 | 973
  - 12Y | Y | - | 1036 | 1099
  - 13X | X | - | 1037 | 974
  - 13Y | Y | - | 1037 | 1100
  - 14X | X | - | 1038 | 975
  - 14Y | Y | - | 1038 | 1101
  - 15X | X | - | 1039 | 976
  - 15Y | Y | - | 1039 | 1102
  - 16X | X | - | 1040 | 977
  - 16Y | Y | - | 1040 | 1103
  - 17X | X | 108.00 | 1041 | 978
  - 17Y | Y | 108.05 | 1041 | 1104
  - 17Z | Z | - | 1041 | 1104
  - 18X | X | 108.10 | 1042 | 979
  - 18W | W | - | 1042 | 979
  - 18Y | Y | 108.15 | 1042 | 1105
  - 18Z | Z | - | 1042 | 1105
  - 19X | X | 108.20 | 1043 | 980
  - 19Y | Y | 108.25 | 1043 | 1106
  - 19Z | Z | - | 1043 | 1106
  - 20X | X | 108.30 | 1044 | 981
  - 20W | W | - | 1044 | 981
  - 20Y | Y | 108.35 | 1044 | 1107
  - 20Z | Z | - | 1044 | 1107
  - 21X | X | 108.40 | 1045 | 982
  - 21Y | Y | 108.45 | 1045 | 1108
  - 21Z | Z | - | 1045 | 1108
  - 22X | X | 108.50 | 1046 | 983
  - 22W | W | - | 1046 | 983
  - 22Y | Y | 108.55 | 1046 | 1109
  - 22Z | Z | - | 1046 | 1109
  - 23X | X | 108.60 | 1047 | 984
  - 23Y | Y | 108.65 | 1047 | 1110
  - 23Z | Z | - | 1047 | 1110
  - 24X | X | 108.70 | 1048 | 985
  - 24W | W | - | 1048 | 985
  - 24Y | Y | 108.75 | 1048 | 1111
  - 24Z | Z | - | 1048 | 1111
  - 25X | X | 108.80 | 1049 | 986
  - 25Y | Y | 108.85 | 1049 | 1112
  - 25Z | Z | - | 1049 | 1112
  - 26X | X | 108.90 | 1050 | 987
  - 26W | W | - | 1050 | 987
  - 26Y | Y | 108.95 | 1050 | 1113
  - 26Z | Z | - | 1050 | 1113
  - 27X | X | 109.00 | 1051 | 988
  - 27Y | Y | 109.05 | 1051 | 1114
  - 27Z | Z | - | 1051 | 1114
  - 28X | X | 109.10 | 1052 | 989
  - 28W | W | - | 1052 | 989
  - 28Y | Y | 109.15 | 1052 | 1115
  - 28Z | Z | - | 1052 | 1115
  - 29X | X | 109.20 | 1053 | 990
  - 29Y | Y | 109.25 | 1053 | 1116
  - 29Z | Z | - | 1053 | 1116
  - 30X | X | 109.30 | 1054 | 991
  - 30W | W | - | 1054 | 991
  - 30Y | Y | 109.35 | 1054 | 1117
  - 30Z | Z | - | 1054 | 1117
  - 31X | X | 109.40 | 1055 | 992
  - 31Y | Y | 109.45 | 1055 | 1118
  - 31Z | Z | - | 1055 | 1118
  - 32X | X | 109.50 | 1056 | 993
  - 32W | W | - | 1056 | 993
  - 32Y | Y | 109.55 | 1056 | 1119
  - 32Z | Z | - | 1056 | 1119
  - 33X | X | 109.60 | 1057 | 994
  - 33Y | Y | 109.65 | 1057 | 1120
  - 33Z | Z | - | 1057 | 1120
  - 34X | X | 109.70 | 1058 | 995
  - 34W | W | - | 1058 | 995
  - 34Y | Y | 109.75 | 1058 | 1121
  - 34Z | Z | - | 1058 | 1121
  - 35X | X | 109.80 | 1059 | 996
  - 35Y | Y | 109.85 | 1059 | 1122
  - 35Z | Z | - | 1059 | 1122
  - 36X | X | 109.90 | 1060 | 997
  - 36W | W | - | 1060 | 997
  - 36Y | Y | 109.95 | 1060 | 1123
  - 36Z | Z | - | 1060 | 1123
  - 37X | X | 110.00 | 1061 | 998
  - 37Y | Y | 110.05 | 1061 | 1124
  - 37Z | Z | - | 1061 | 1124
  - 38X | X | 110.10 | 1062 | 999
  - 38W | W | - | 1062 | 999
  - 38Y | Y | 110.15 | 1062 | 1125
  - 38Z | Z | - | 1062 | 1125
  - 39X | X | 110.20 | 1063 | 1000
  - 39Y | Y | 110.25 | 1063 | 1126
  - 39Z | Z | - | 1063 | 1126
  - 40X | X | 110.30 | 1064 | 1001
  - 40W | W | - | 1064 | 1001
  - 40Y | Y | 110.35 | 1064 | 1127
  - 40Z | Z | - | 1064 | 1127
  - 41X | X | 110.40 | 1065 | 1002
  - 41Y | Y | 110.45 | 1065 | 1128
  - 41Z | Z | - | 1065 | 1128
  - 42X | X | 110.50 | 1066 | 1003
  - 42W | W | - | 1066 | 1003
  - 42Y | Y | 110.55 | 1066 | 1129
  - 42Z | Z | - | 1066 | 1129
  - 43X | X | 110.60 | 1067 | 1004
  - 43Y | Y | 110.65 | 1067 | 1130
  - 43Z | Z | - | 1067 | 1130
  - 44X | X | 110.70 | 1068 | 1005
  - 44W | W | - | 1068 | 1005
  - 44Y | Y | 110.75 | 1068 | 1131
  - 44Z | Z | - | 1068 | 1131
  - 45X | X | 110.80 | 1069 | 1006
  - 45Y | Y | 110.85 | 1069 | 1132
  - 45Z | Z | - | 1069 | 1132
  - 46X | X | 110.90 | 1070 | 1007
  - 46W | W | - | 1070 | 1007
  - 46Y | Y | 110.95 | 1070 | 1133
  - 46Z | Z | - | 1070 | 1133
  - 47X | X | 111.00 | 1071 | 1008
  - 47Y | Y | 111.05 | 1071 | 1134
  - 47Z | Z | - | 1071 | 1134
  - 48X | X | 111.10 | 1072 | 1009
  - 48W | W | - | 1072 | 1009
  - 48Y | Y | 111.15 | 1072 | 1135
  - 48Z | Z | - | 1072 | 1135
  - 49X | X | 111.20 | 1073 | 1010
  - 49Y | Y | 111.25 | 1073 | 1136
  - 49Z | Z | - | 1073 | 1136
  - 50X | X | 111.30 | 1074 | 1011
  - 50W | W | - | 1074 | 1011
  - 50Y | Y | 111.35 | 1074 | 1137
  - 50Z | Z | - | 1074 | 1137
  - 51X | X | 111.40 | 1075 | 1012
  - 51Y | Y | 111.45 | 1075 | 1138
  - 51Z | Z | - | 1075 | 1138
  - 52X | X | 111.50 | 1076 | 1013
  - 52W | W | - | 1076 | 1013
  - 52Y | Y | 111.55 | 1076 | 1139
  - 52Z | Z | - | 1076 | 1139
  - 53X | X | 111.60 | 1077 | 1014
  - 53Y | Y | 111.65 | 1077 | 1140
  - 53Z | Z | - | 1077 | 1140
  - 54X | X | 111.70 | 1078 | 1015
  - 54W | W | - | 1078 | 1015
  - 54Y | Y | 111.75 | 1078 | 1141
  - 54Z | Z | - | 1078 | 1141
  - 55X | X | 111.80 | 1079 | 1016
  - 55Y | Y | 111.85 | 1079 | 1142
  - 55Z | Z | - | 1079 | 1142
  - 56X | X | 111.90 | 1080 | 1017
  - 56W | W | - | 1080 | 1017
  - 56Y | Y | 111.95 | 1080 | 1143
  - 56Z | Z | - | 1080 | 1143
  - 57X | X | 112.00 | 1081 | 1018
  - 57Y | Y | 112.05 | 1081 | 1144
  - 58X | X | 112.10 | 1082 | 1019
  - 58Y | Y | 112.15 | 1082 | 1145
  - 59X | X | 112.20 | 1083 | 1020
  - 59Y | Y | 112.25 | 1083 | 1146
  - 60X | X | - | 1084 | 1021
  - 60Y | Y | - | 1084 | 1147
  - 61X | X | - | 1085 | 1022
  - 61Y | Y | - | 1085 | 1148
  - 62X | X | - | 1086 | 1023
  - 62Y | Y | - | 1086 | 1149
  - 63X | X | - | 1087 | 1024
  - 63Y | Y | - | 1087 | 1150
  - 64X | X | - | 1088 | 1151
  - 64Y | Y | - | 1088 | 1025
  - 65X | X | - | 1089 | 1152
  - 65Y | Y | - | 1089 | 1026
  - 66X | X | - | 1090 | 1153
  - 66Y | Y | - | 1090 | 1027
  - 67X | X | - | 1091 | 1154
  - 67Y | Y | - | 1091 | 1028
  - 68X | X | - | 1092 | 1155
  - 68Y | Y | - | 1092 | 1029
  - 69X | X | - | 1093 | 1156
  - 69Y | Y | - | 1093 | 1030
  - 70X | X | 112.30 | 1094 | 1157
  - 70Y | Y | 112.35 | 1094 | 1031
  - 71X | X | 112.40 | 1095 | 1158
  - 71Y | Y | 112.45 | 1095 | 1032
  - 72X | X | 112.50 | 1096 | 1159
  - 72Y | Y | 112.55 | 1096 | 1033
  - 73X | X | 112.60 | 1097 | 1160
  - 73Y | Y | 112.65 | 1097 | 1034
  - 74X | X | 112.70 | 1098 | 1161
  - 74Y | Y | 112.75 | 1098 | 1035
  - 75X | X | 112.80 | 1099 | 1162
  - 75Y | Y | 112.85 | 1099 | 1036
  - 76X | X | 112.90 | 1100 | 1163
  - 76Y | Y | 112.95 | 1100 | 1037
  - 77X | X | 113.00 | 1101 | 1164
  - 77Y | Y | 113.05 | 1101 | 1038
  - 78X | X | 113.10 | 1102 | 1165
  - 78Y | Y | 113.15 | 1102 | 1039
  - 79X | X | 113.20 | 1103 | 1166
  - 79Y | Y | 113.25 | 1103 | 1040
  - 80X | X | 113.30 | 1104 | 1167
  - 80Y | Y | 113.35 | 1104 | 1041
  - 80Z | Z | - | 1104 | 1041
  # This copy lacks 81X to 93Z. Only their suffixes stand here, so that reg 95 can be applied.
  - 81X | X | - | - | -
  - 81Y | Y | - | - | -
  - 81Z | Z | - | - | -
  - 82X | X | - | - | -
  - 82Y | Y | - | - | -
  - 82Z | Z | - | - | -
  - 83X | X | - | - | -
  - 83Y | Y | - | - | -
  - 83Z | Z | - | - | -
  - 84X | X | - | - | -
  - 84Y | Y | - | - | -
  - 84Z | Z | - | - | -
  - 85X | X | - | - | -
  - 85Y | Y | - | - | -
  - 85Z | Z | - | - | -
  - 86X | X | - | - | -
  - 86Y | Y | - | - | -
  - 86Z | Z | - | - | -
  - 87X | X | - | - | -
  - 87Y | Y | - | - | -
  - 87Z | Z | - | - | -
  - 88X | X | - | - | -
  - 88Y | Y | - | - | -
  - 88Z | Z | - | - | -
  - 89X | X | - | - | -
  - 89Y | Y | - | - | -
  - 89Z | Z | - | - | -
  - 90X | X | - | - | -
  - 90Y | Y | - | - | -
  - 90Z | Z | - | - | -
  - 91X | X | - | - | -
  - 91Y | Y | - | - | -
  - 91Z | Z | - | - | -
  - 92X | X | - | - | -
  - 92Y | Y | - | - | -
  - 92Z | Z | - | - | -
  - 93X | X | - | - | -
  - 93Y | Y | - | - | -
  - 93Z | Z | - | - | -
  - 94X | X | 114.70 | 1118 | 1181
  - 94Y | Y | 114.75 | 1118 | 1055
  - 94Z | Z | - | 1118 | 1055
  - 95X | X | 114.80 | 1119 | 1182
  - 95Y | Y | 114.85 | 1119 | 1056
  - 95Z | Z | - | 1119 | 1056
  - 96X | X | 114.90 | 1120 | 1183
  - 96Y | Y | 114.95 | 1120 | 1057
  - 96Z | Z | - | 1120 | 1057
  - 97X | X | 115.00 | 1121 | 1184
  - 97Y | Y | 115.05 | 1121 | 1058
  - 97Z | Z | - | 1121 | 1058
  - 98X | X | 115.10 | 1122 | 1185
  - 98Y | Y | 115.15 | 1122 | 1059
  - 98Z | Z | - | 1122 | 1059
  - 99X | X | 115.20 | 1123 | 1186
  - 99Y | Y | 115.25 | 1123 | 1060
  - 99Z | Z | - | 1123 | 1060
  - 100X | X | 115.30 | 1124 | 1187
  - 100Y | Y | 115.35 | 1124 | 1061
  - 100Z | Z | - | 1124 | 1061
  - 101X | X | 115.40 | 1125 | 1188
  - 101Y | Y | 115.45 | 1125 | 1062
  - 101Z | Z | - | 1125 | 1062
  - 102X | X | 115.50 | 1126 | 1189
  - 102Y | Y | 115.55 | 1126 | 1063
  - 102Z | Z | - | 1126 | 1063
  - 103X | X | 115.60 | 1127 | 1190
  - 103Y | Y | 115.65 | 1127 | 1064
  - 103Z | Z | - | 1127 | 1064
  - 104X | X | 115.70 | 1128 | 1191
  - 104Y | Y | 115.75 | 1128 | 1065
  - 104Z | Z | - | 1128 | 1065
  - 105X | X | 115.80 | 1129 | 1192
  - 105Y | Y | 115.85 | 1129 | 1066
  - 105Z | Z | - | 1129 | 1066
  - 106X | X | 115.90 | 1130 | 1193
  - 106Y | Y | 115.95 | 1130 | 1067
  - 106Z | Z | - | 1130 | 1067
  - 107X | X | 116.00 | 1131 | 1194
  - 107Y | Y | 116.05 | 1131 | 1068
  - 107Z | Z | - | 1131 | 1068
  - 108X | X | 116.10 | 1132 | 1195
  - 108Y | Y | 116.15 | 1132 | 1069
  - 108Z | Z | - | 1132 | 1069
  - 109X | X | 116.20 | 1133 | 1196
  - 109Y | Y | 116.25 | 1133 | 1070
  - 109Z | Z | - | 1133 | 1070
  - 110X | X | 116.30 | 1134 | 1197
  - 110Y | Y | 116.35 | 1134 | 1071
  - 110Z | Z | - | 1134 | 1071
  - 111X | X | 116.40 | 1135 | 1198
  - 111Y | Y | 116.45 | 1135 | 1072
  - 111Z | Z | - | 1135 | 1072
  - 112X | X | 116.50 | 1136 | 1199
  - 112Y | Y | 116.55 | 1136 | 1073
  - 112Z | Z | - | 1136 | 1073
  - 113X | X | 116.60 | 1137 | 1200
  - 113Y | Y | 116.65 | 1137 | 1074
  - 113Z | Z | - | 1137 | 1074
  - 114X | X | 116.70 | 1138 | 1201
  - 114Y | Y | 116.75 | 1138 | 1075
  - 114Z | Z | - | 1138 | 1075
  - 115X | X | 116.80 | 1139 | 1202
  - 115Y | Y | 116.85 | 1139 | 1076
  - 115Z | Z | - | 1139 | 1076
  - 116X | X | 116.90 | 1140 | 1203
  - 116Y | Y | 116.95 | 1140 | 1077
  - 116Z | Z | - | 1140 | 1077
  - 117X | X | 117.00 | 1141 | 1204
  - 117Y | Y | 117.05 | 1141 | 1078
  - 117Z | Z | - | 1141 | 1078
  - 118X | X | 117.10 | 1142 | 1205
  - 118Y | Y | 117.15 | 1142 | 1079
  - 118Z | Z | - | 1142 | 1079
  - 119X | X | 117.20 | 1143 | 1206
  - 119Y | Y | 117.25 | 1143 | 1080
  - 119Z | Z | - | 1143 | 1080
  - 120X | X | 117.30 | 1144 | 1207
  - 120Y | Y | 117.35 | 1144 | 1081
  - 121X | X | 117.40 | 1145 | 1208
  - 121Y | Y | 117.45 | 1145 | 1082
  - 122X | X | 117.50 | 1146 | 1209
  - 122Y | Y | 117.55 | 1146 | 1083
  - 123X | X | 117.60 | 1147 | 1210
  - 123Y | Y | 117.65 | 1147 | 1084
  - 124X | X | 117.70 | 1148 | 1211
  - 124Y | Y | 117.75 | 1148 | 1085
  - 125X | X | 117.80 | 1149 | 1212
  - 125Y | Y | 117.85 | 1149 | 1086
  - 126X | X | 117.90 | 1150 | 1213
  - 126Y | Y | 117.95 | 1150 | 1087
errata:
  - {row: 1Y, column: reply, cite: sch 2 table a, printed: 1068 MHz as the reply of 1Y, applied: 1088 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 2Y, column: reply, cite: sch 2 table a, printed: 1069 MHz as the reply of 2Y, applied: 1089 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 3Y, column: reply, cite: sch 2 table a, printed: 1070 MHz as the reply of 3Y, applied: 1090 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 4Y, column: reply, cite: sch 2 table a, printed: 1071 MHz as the reply of 4Y, applied: 1091 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 5Y, column: reply, cite: sch 2 table a, printed: 1072 MHz as the reply of 5Y, applied: 1092 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 6Y, column: reply, cite: sch 2 table a, printed: 1073 MHz as the reply of 6Y, applied: 1093 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 7Y, column: reply, cite: sch 2 table a, printed: 1074 MHz as the reply of 7Y, applied: 1094 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 8Y, column: reply, cite: sch 2 table a, printed: 1075 MHz as the reply of 8Y, applied: 1095 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 9Y, column: reply, cite: sch 2 table a, printed: 1076 MHz as the reply of 9Y, applied: 1096 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 10Y, column: reply, cite: sch 2 table a, printed: 1077 MHz as the reply of 10Y, applied: 1097 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 11Y, column: reply, cite: sch 2 table a, printed: 1078 MHz as the reply of 11Y, applied: 1098 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 12Y, column: reply, cite: sch 2 table a, printed: 1079 MHz as the reply of 12Y, applied: 1099 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 13Y, column: reply, cite: sch 2 table a, printed: 1080 MHz as the reply of 13Y, applied: 1100 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 14Y, column: reply, cite: sch 2 table a, printed: 1081 MHz as the reply of 14Y, applied: 1101 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 15Y, column: reply, cite: sch 2 table a, printed: 1082 MHz as the reply of 15Y, applied: 1102 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 16Y, column: reply, cite: sch 2 table a, printed: 1083 MHz as the reply of 16Y, applied: 1103 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 17X, column: interrogation, cite: sch 2 table a, printed: 1040 MHz as the interrogation of 17X, applied: 1041 MHz,
     reason: Read as a misprint in this copy. It breaks the 1 MHz sequence. For the authority to confirm.}
  - {row: 17Z, column: interrogation, cite: sch 2 table a, printed: 1045 MHz as the interrogation of 17Z, applied: 1041 MHz,
     reason: Read as a misprint in this copy. It breaks the 1 MHz sequence. For the authority to confirm.}
  - {row: 18Z, column: interrogation, cite: sch 2 table a, printed: 1040 MHz as the interrogation of 18Z, applied: 1042 MHz,
     reason: Read as a misprint in this copy. It breaks the 1 MHz sequence. For the authority to confirm.}
  - {row: 19X, column: interrogation, cite: sch 2 table a, printed: 1041 MHz as the interrogation of 19X, applied: 1043 MHz,
     reason: Read as a misprint in this copy. It breaks the 1 MHz sequence. For the authority to confirm.}
  - {row: 19Y, column: interrogation, cite: sch 2 table a, printed: 1041 MHz as the interrogation of 19Y, applied: 1043 MHz,
     reason: Read as a misprint in this copy. It breaks the 1 MHz sequence. For the authority to confirm.}
  - {row: 19Z, column: interrogation, cite: sch 2 table a, printed: 1041 MHz as the interrogation of 19Z, applied: 1043 MHz,
     reason: Read as a misprint in this copy. It breaks the 1 MHz sequence. For the authority to confirm.}
  - {row: 28X, column: channel, cite: sch 2 table a, printed: 29X, applied: 28X,
     reason: Read as a misprint in this copy. Its place and cells are those of 28X. For the authority to confirm.}
  - {row: 28X, column: vhf, cite: sch 2 table a, printed: 109.15 MHz as the VHF pair of 28X, applied: 109.10 MHz,
     reason: Read as a misprint in this copy. It breaks the 50 kHz sequence. For the authority to confirm.}
  - {row: 28X, column: reply, cite: sch 2 table a, printed: 560 MHz as the reply of 28X, applied: 989 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 28W, column: channel, cite: sch 2 table a, printed: 29W, applied: 28W,
     reason: Read as a misprint in this copy. Its place and cells are those of 28W. For the authority to confirm.}
  - {row: 28W, column: reply, cite: sch 2 table a, printed: 562 MHz as the reply of 28W, applied: 989 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 28Y, column: channel, cite: sch 2 table a, printed: 29Y, applied: 28Y,
     reason: Read as a misprint in this copy. Its place and cells are those of 28Y. For the authority to confirm.}
  - {row: 28Z, column: channel, cite: sch 2 table a, printed: 29Z, applied: 28Z,
     reason: Read as a misprint in this copy. Its place and cells are those of 28Z. For the authority to confirm.}
  - {row: 29X, column: vhf, cite: sch 2 table a, printed: 109.25 MHz as the VHF pair of 29X, applied: 109.20 MHz,
     reason: Read as a misprint in this copy. It breaks the 50 kHz sequence. For the authority to confirm.}
  - {row: 29X, column: reply, cite: sch 2 table a, printed: 590 MHz as the reply of 29X, applied: 990 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 30X, column: vhf, cite: sch 2 table a, printed: 109.35 MHz as the VHF pair of 30X, applied: 109.30 MHz,
     reason: Read as a misprint in this copy. It breaks the 50 kHz sequence. For the authority to confirm.}
  - {row: 30X, column: reply, cite: sch 2 table a, printed: 591 MHz as the reply of 30X, applied: 991 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 30W, column: reply, cite: sch 2 table a, printed: 593 MHz as the reply of 30W, applied: 991 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 31X, column: vhf, cite: sch 2 table a, printed: 109.45 MHz as the VHF pair of 31X, applied: 109.40 MHz,
     reason: Read as a misprint in this copy. It breaks the 50 kHz sequence. For the authority to confirm.}
  - {row: 31X, column: reply, cite: sch 2 table a, printed: 592 MHz as the reply of 31X, applied: 992 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 32X, column: vhf, cite: sch 2 table a, printed: 109.55 MHz as the VHF pair of 32X, applied: 109.50 MHz,
     reason: Read as a misprint in this copy. It breaks the 50 kHz sequence. For the authority to confirm.}
  - {row: 32X, column: reply, cite: sch 2 table a, printed: 593 MHz as the reply of 32X, applied: 993 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 32W, column: reply, cite: sch 2 table a, printed: 595 MHz as the reply of 32W, applied: 993 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 33X, column: vhf, cite: sch 2 table a, printed: 109.65 MHz as the VHF pair of 33X, applied: 109.60 MHz,
     reason: Read as a misprint in this copy. It breaks the 50 kHz sequence. For the authority to confirm.}
  - {row: 33X, column: reply, cite: sch 2 table a, printed: 594 MHz as the reply of 33X, applied: 994 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 34X, column: vhf, cite: sch 2 table a, printed: 109.75 MHz as the VHF pair of 34X, applied: 109.70 MHz,
     reason: Read as a misprint in this copy. It breaks the 50 kHz sequence. For the authority to confirm.}
  - {row: 34X, column: reply, cite: sch 2 table a, printed: 595 MHz as the reply of 34X, applied: 995 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 34W, column: reply, cite: sch 2 table a, printed: 595 MHz as the reply of 34W, applied: 995 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 35X, column: vhf, cite: sch 2 table a, printed: 109.85 MHz as the VHF pair of 35X, applied: 109.80 MHz,
     reason: Read as a misprint in this copy. It breaks the 50 kHz sequence. For the authority to confirm.}
  - {row: 35X, column: reply, cite: sch 2 table a, printed: 596 MHz as the reply of 35X, applied: 996 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 36X, column: vhf, cite: sch 2 table a, printed: 109.95 MHz as the VHF pair of 36X, applied: 109.90 MHz,
     reason: Read as a misprint in this copy. It breaks the 50 kHz sequence. For the authority to confirm.}
  - {row: 36X, column: reply, cite: sch 2 table a, printed: 597 MHz as the reply of 36X, applied: 997 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 36W, column: reply, cite: sch 2 table a, printed: 597 MHz as the reply of 36W, applied: 997 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 37X, column: vhf, cite: sch 2 table a, printed: 110.05 MHz as the VHF pair of 37X, applied: 110.00 MHz,
     reason: Read as a misprint in this copy. It breaks the 50 kHz sequence. For the authority to confirm.}
  - {row: 37X, column: reply, cite: sch 2 table a, printed: 598 MHz as the reply of 37X, applied: 998 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 38X, column: vhf, cite: sch 2 table a, printed: 110.15 MHz as the VHF pair of 38X, applied: 110.10 MHz,
     reason: Read as a misprint in this copy. It breaks the 50 kHz sequence. For the authority to confirm.}
  - {row: 38X, column: reply, cite: sch 2 table a, printed: 599 MHz as the reply of 38X, applied: 999 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 38W, column: reply, cite: sch 2 table a, printed: 599 MHz as the reply of 38W, applied: 999 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 39X, column: vhf, cite: sch 2 table a, printed: 11020 MHz as the VHF pair of 39X, applied: 110.20 MHz,
     reason: Read as a misprint in this copy. The decimal point is lost. For the authority to confirm.}
  - {row: 39Y, column: vhf, cite: sch 2 table a, printed: 11021 MHz as the VHF pair of 39Y, applied: 110.25 MHz,
     reason: Read as a misprint in this copy. It breaks the 50 kHz sequence. For the authority to confirm.}
  - {row: 40X, column: vhf, cite: sch 2 table a, printed: 11030 MHz as the VHF pair of 40X, applied: 110.30 MHz,
     reason: Read as a misprint in this copy. The decimal point is lost. For the authority to confirm.}
  - {row: 40Y, column: vhf, cite: sch 2 table a, printed: 11031 MHz as the VHF pair of 40Y, applied: 110.35 MHz,
     reason: Read as a misprint in this copy. It breaks the 50 kHz sequence. For the authority to confirm.}
  - {row: 41X, column: vhf, cite: sch 2 table a, printed: 11040 MHz as the VHF pair of 41X, applied: 110.40 MHz,
     reason: Read as a misprint in this copy. The decimal point is lost. For the authority to confirm.}
  - {row: 41Y, column: vhf, cite: sch 2 table a, printed: 11041 MHz as the VHF pair of 41Y, applied: 110.45 MHz,
     reason: Read as a misprint in this copy. It breaks the 50 kHz sequence. For the authority to confirm.}
  - {row: 42X, column: vhf, cite: sch 2 table a, printed: 11050 MHz as the VHF pair of 42X, applied: 110.50 MHz,
     reason: Read as a misprint in this copy. The decimal point is lost. For the authority to confirm.}
  - {row: 42Y, column: vhf, cite: sch 2 table a, printed: 11051 MHz as the VHF pair of 42Y, applied: 110.55 MHz,
     reason: Read as a misprint in this copy. It breaks the 50 kHz sequence. For the authority to confirm.}
  - {row: 43X, column: vhf, cite: sch 2 table a, printed: 11060 MHz as the VHF pair of 43X, applied: 110.60 MHz,
     reason: Read as a misprint in this copy. The decimal point is lost. For the authority to confirm.}
  - {row: 43Y, column: vhf, cite: sch 2 table a, printed: 11061 MHz as the VHF pair of 43Y, applied: 110.65 MHz,
     reason: Read as a misprint in this copy. It breaks the 50 kHz sequence. For the authority to confirm.}
  - {row: 44X, column: vhf, cite: sch 2 table a, printed: 11070 MHz as the VHF pair of 44X, applied: 110.70 MHz,
     reason: Read as a misprint in this copy. The decimal point is lost. For the authority to confirm.}
  - {row: 44Y, column: vhf, cite: sch 2 table a, printed: 11071 MHz as the VHF pair of 44Y, applied: 110.75 MHz,
     reason: Read as a misprint in this copy. It breaks the 50 kHz sequence. For the authority to confirm.}
  - {row: 45X, column: vhf, cite: sch 2 table a, printed: 11080 MHz as the VHF pair of 45X, applied: 110.80 MHz,
     reason: Read as a misprint in this copy. The decimal point is lost. For the authority to confirm.}
  - {row: 45Y, column: vhf, cite: sch 2 table a, printed: 11081 MHz as the VHF pair of 45Y, applied: 110.85 MHz,
     reason: Read as a misprint in this copy. It breaks the 50 kHz sequence. For the authority to confirm.}
  - {row: 46X, column: vhf, cite: sch 2 table a, printed: 11090 MHz as the VHF pair of 46X, applied: 110.90 MHz,
     reason: Read as a misprint in this copy. The decimal point is lost. For the authority to confirm.}
  - {row: 46Y, column: vhf, cite: sch 2 table a, printed: 11091 MHz as the VHF pair of 46Y, applied: 110.95 MHz,
     reason: Read as a misprint in this copy. It breaks the 50 kHz sequence. For the authority to confirm.}
  - {row: 47X, column: vhf, cite: sch 2 table a, printed: 11100 MHz as the VHF pair of 47X, applied: 111.00 MHz,
     reason: Read as a misprint in this copy. The decimal point is lost. For the authority to confirm.}
  - {row: 47Y, column: vhf, cite: sch 2 table a, printed: 11101 MHz as the VHF pair of 47Y, applied: 111.05 MHz,
     reason: Read as a misprint in this copy. It breaks the 50 kHz sequence. For the authority to confirm.}
  - {row: 48X, column: vhf, cite: sch 2 table a, printed: 11110 MHz as the VHF pair of 48X, applied: 111.10 MHz,
     reason: Read as a misprint in this copy. The decimal point is lost. For the authority to confirm.}
  - {row: 48Y, column: vhf, cite: sch 2 table a, printed: 11111 MHz as the VHF pair of 48Y, applied: 111.15 MHz,
     reason: Read as a misprint in this copy. It breaks the 50 kHz sequence. For the authority to confirm.}
  - {row: 49X, column: vhf, cite: sch 2 table a, printed: 11120 MHz as the VHF pair of 49X, applied: 111.20 MHz,
     reason: Read as a misprint in this copy. The decimal point is lost. For the authority to confirm.}
  - {row: 49Y, column: vhf, cite: sch 2 table a, printed: 11121 MHz as the VHF pair of 49Y, applied: 111.25 MHz,
     reason: Read as a misprint in this copy. It breaks the 50 kHz sequence. For the authority to confirm.}
  - {row: 50X, column: vhf, cite: sch 2 table a, printed: 111.80 MHz as the VHF pair of 50X, applied: 111.30 MHz,
     reason: Read as a misprint in this copy. It breaks the 50 kHz sequence. For the authority to confirm.}
  - {row: 50W, column: channel, cite: sch 2 table a, printed: 50Y, applied: 50W,
     reason: Read as a misprint in this copy. Its place and cells are those of 50W. For the authority to confirm.}
  - {row: 50Y, column: reply, cite: sch 2 table a, printed: 1037 MHz as the reply of 50Y, applied: 1137 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 51X, column: reply, cite: sch 2 table a, printed: 1072 MHz as the reply of 51X, applied: 1012 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 52X, column: vhf, cite: sch 2 table a, printed: 111.90 MHz as the VHF pair of 52X, applied: 111.50 MHz,
     reason: Read as a misprint in this copy. It breaks the 50 kHz sequence. For the authority to confirm.}
  - {row: 52W, column: channel, cite: sch 2 table a, printed: 52Y, applied: 52W,
     reason: Read as a misprint in this copy. Its place and cells are those of 52W. For the authority to confirm.}
  - {row: 52Y, column: vhf, cite: sch 2 table a, printed: 111.35 MHz as the VHF pair of 52Y, applied: 111.55 MHz,
     reason: Read as a misprint in this copy. It breaks the 50 kHz sequence. For the authority to confirm.}
  - {row: 54W, column: channel, cite: sch 2 table a, printed: 54Y, applied: 54W,
     reason: Read as a misprint in this copy. Its place and cells are those of 54W. For the authority to confirm.}
  - {row: 56W, column: channel, cite: sch 2 table a, printed: 56Y, applied: 56W,
     reason: Read as a misprint in this copy. Its place and cells are those of 56W. For the authority to confirm.}
  - {row: 59X, column: vhf, cite: sch 2 table a, printed: 112.00 MHz as the VHF pair of 59X, applied: 112.20 MHz,
     reason: Read as a misprint in this copy. It breaks the 50 kHz sequence. For the authority to confirm.}
  - {row: 59Y, column: vhf, cite: sch 2 table a, printed: 112.05 MHz as the VHF pair of 59Y, applied: 112.25 MHz,
     reason: Read as a misprint in this copy. It breaks the 50 kHz sequence. For the authority to confirm.}
  - {row: 60X, column: channel, cite: sch 2 table a, printed: 500X, applied: 60X,
     reason: Read as a misprint in this copy. Its place and cells are those of 60X. For the authority to confirm.}
  - {row: 60Y, column: channel, cite: sch 2 table a, printed: 500Y, applied: 60Y,
     reason: Read as a misprint in this copy. Its place and cells are those of 60Y. For the authority to confirm.}
  - {row: 61X, column: channel, cite: sch 2 table a, printed: 501X, applied: 61X,
     reason: Read as a misprint in this copy. Its place and cells are those of 61X. For the authority to confirm.}
  - {row: 61Y, column: channel, cite: sch 2 table a, printed: 501Y, applied: 61Y,
     reason: Read as a misprint in this copy. Its place and cells are those of 61Y. For the authority to confirm.}
  - {row: 62X, column: channel, cite: sch 2 table a, printed: 520X, applied: 62X,
     reason: Read as a misprint in this copy. Its place and cells are those of 62X. For the authority to confirm.}
  - {row: 62Y, column: channel, cite: sch 2 table a, printed: 520Y, applied: 62Y,
     reason: Read as a misprint in this copy. Its place and cells are those of 62Y. For the authority to confirm.}
  - {row: 63X, column: channel, cite: sch 2 table a, printed: 521X, applied: 63X,
     reason: Read as a misprint in this copy. Its place and cells are those of 63X. For the authority to confirm.}
  - {row: 63Y, column: channel, cite: sch 2 table a, printed: 521Y, applied: 63Y,
     reason: Read as a misprint in this copy. Its place and cells are those of 63Y. For the authority to confirm.}
  - {row: 64X, column: interrogation, cite: sch 2 table a, printed: 1058 MHz as the interrogation of 64X, applied: 1088 MHz,
     reason: Read as a misprint in this copy. It breaks the 1 MHz sequence. For the authority to confirm.}
  - {row: 64X, column: reply, cite: sch 2 table a, printed: 1051 MHz as the reply of 64X, applied: 1151 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 64Y, column: interrogation, cite: sch 2 table a, printed: 1058 MHz as the interrogation of 64Y, applied: 1088 MHz,
     reason: Read as a misprint in this copy. It breaks the 1 MHz sequence. For the authority to confirm.}
  - {row: 64Y, column: reply, cite: sch 2 table a, printed: 1055 MHz as the reply of 64Y, applied: 1025 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 65X, column: interrogation, cite: sch 2 table a, printed: 1059 MHz as the interrogation of 65X, applied: 1089 MHz,
     reason: Read as a misprint in this copy. It breaks the 1 MHz sequence. For the authority to confirm.}
  - {row: 65X, column: reply, cite: sch 2 table a, printed: 1052 MHz as the reply of 65X, applied: 1152 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 65Y, column: interrogation, cite: sch 2 table a, printed: 1059 MHz as the interrogation of 65Y, applied: 1089 MHz,
     reason: Read as a misprint in this copy. It breaks the 1 MHz sequence. For the authority to confirm.}
  - {row: 65Y, column: reply, cite: sch 2 table a, printed: 1056 MHz as the reply of 65Y, applied: 1026 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 66X, column: reply, cite: sch 2 table a, printed: 1055 MHz as the reply of 66X, applied: 1153 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 70X, column: vhf, cite: sch 2 table a, printed: 112.80 MHz as the VHF pair of 70X, applied: 112.30 MHz,
     reason: Read as a misprint in this copy. It breaks the 50 kHz sequence. For the authority to confirm.}
  - {row: 70Y, column: vhf, cite: sch 2 table a, printed: 112.85 MHz as the VHF pair of 70Y, applied: 112.35 MHz,
     reason: Read as a misprint in this copy. It breaks the 50 kHz sequence. For the authority to confirm.}
  - {row: 120X, column: reply, cite: sch 2 table a, printed: 1202 MHz as the reply of 120X, applied: 1207 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 120Y, column: vhf, cite: sch 2 table a, printed: 117.31 MHz as the VHF pair of 120Y, applied: 117.35 MHz,
     reason: Read as a misprint in this copy. It breaks the 50 kHz sequence. For the authority to confirm.}
  - {row: 120Y, column: reply, cite: sch 2 table a, printed: 1261 MHz as the reply of 120Y, applied: 1081 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 121X, column: interrogation, cite: sch 2 table a, printed: 1143 MHz as the interrogation of 121X, applied: 1145 MHz,
     reason: Read as a misprint in this copy. It breaks the 1 MHz sequence. For the authority to confirm.}
  - {row: 121Y, column: vhf, cite: sch 2 table a, printed: 117.41 MHz as the VHF pair of 121Y, applied: 117.45 MHz,
     reason: Read as a misprint in this copy. It breaks the 50 kHz sequence. For the authority to confirm.}
  - {row: 121Y, column: interrogation, cite: sch 2 table a, printed: 1143 MHz as the interrogation of 121Y, applied: 1145 MHz,
     reason: Read as a misprint in this copy. It breaks the 1 MHz sequence. For the authority to confirm.}
  - {row: 121Y, column: reply, cite: sch 2 table a, printed: 1262 MHz as the reply of 121Y, applied: 1082 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 122Y, column: vhf, cite: sch 2 table a, printed: 117.51 MHz as the VHF pair of 122Y, applied: 117.55 MHz,
     reason: Read as a misprint in this copy. It breaks the 50 kHz sequence. For the authority to confirm.}
  - {row: 122Y, column: reply, cite: sch 2 table a, printed: 1263 MHz as the reply of 122Y, applied: 1083 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 123Y, column: vhf, cite: sch 2 table a, printed: 117.61 MHz as the VHF pair of 123Y, applied: 117.65 MHz,
     reason: Read as a misprint in this copy. It breaks the 50 kHz sequence. For the authority to confirm.}
  - {row: 123Y, column: reply, cite: sch 2 table a, printed: 1264 MHz as the reply of 123Y, applied: 1084 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 124Y, column: vhf, cite: sch 2 table a, printed: 117.71 MHz as the VHF pair of 124Y, applied: 117.75 MHz,
     reason: Read as a misprint in this copy. It breaks the 50 kHz sequence. For the authority to confirm.}
  - {row: 124Y, column: reply, cite: sch 2 table a, printed: 1265 MHz as the reply of 124Y, applied: 1085 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 125Y, column: vhf, cite: sch 2 table a, printed: 117.81 MHz as the VHF pair of 125Y, applied: 117.85 MHz,
     reason: Read as a misprint in this copy. It breaks the 50 kHz sequence. For the authority to confirm.}
  - {row: 125Y, column: reply, cite: sch 2 table a, printed: 1266 MHz as the reply of 125Y, applied: 1086 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
  - {row: 126Y, column: vhf, cite: sch 2 table a, printed: 117.91 MHz as the VHF pair of 126Y, applied: 117.95 MHz,
     reason: Read as a misprint in this copy. It breaks the 50 kHz sequence. For the authority to confirm.}
  - {row: 126Y, column: reply, cite: sch 2 table a, printed: 1267 MHz as the reply of 126Y, applied: 1087 MHz,
     reason: Read as a misprint in this copy. Replies lie 63 MHz from the interrogation. For the authority to confirm.}
