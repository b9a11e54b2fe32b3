# Why a row gave no finding
unknown_member:
  en: "The row names no member that is in the vocabulary."
  ko: "부재가 적혀 있지 않거나 용어집에 없는 부재임."
unknown_location: {en: The location names no span or support., ko: 경간 또는 지점을 알 수 없음.}
unknown_defect: {en: The wording names no defect in the vocabulary., ko: 용어집에 없는 손상 표현임.}
misplaced: {en: There is no such member at that location., ko: 해당 위치에는 그 부재가 없음.}
contradiction: {en: "The wording denies a defect, but the row has sizes.", ko: 손상이 없다고 적혀 있으나 규모가 기재됨.}
zero: {en: "The row names a serious defect with a quantity of zero. Give its size, or write “none”.", ko: 심각한 손상이 적혀 있으나 물량이 0임. 규모를 적거나 ‘이상없음’으로 고쳐야 함.}
unread_table: {en: "The row tells of more damage than the list of defects holds, and its table was not read.", ko: 읽지 않은 표에 손상 목록보다 많은 손상이 적혀 있음.}
aside:
  en: "A note seems to tell of a serious defect: “{wording}”. If it does, give the defect a row of its own. Then clear the note."
  ko: "비고나 주석에 심각한 손상으로 보이는 내용이 있음: 「{wording}」. 손상이면 별도의 행으로 적고, 해당 문구는 지워야 함."
partly_known:
  en: "Part of “{wording}” is not in the vocabulary. The rest was used."
  ko: "「{wording}」 중 일부가 용어집에 없음. 나머지는 평가에 반영함."
ancillary: {en: An ancillary item; it is not graded., ko: 부대시설로서 등급 산정 대상이 아님.}
unseen: {en: Recorded as not inspected., ko: 점검하지 못한 것으로 기록됨.}
test: {en: "A material test, graded {grade}. It counts in the statutory grade.", ko: "재료시험 결과({grade})로서 법정 등급에 반영함."}

# What the reader asks
ask_repair:
  en: "{member} {location}: is the defect still there? The row speaks of a repair (“{written}”), but that may be old or incomplete, or the row also describes a defect seen now. So the defect counts. Write “confirmed” or “no” under “repaired”."
  ko: "{member} {location}: 손상이 지금도 있는가? 보수 기록(「{written}」)이 오래되었거나 불완전하거나 금회 손상 판정과 함께 적혀 있어 손상으로 반영함. 보수 여부 열에 ‘보수확인’ 또는 ‘미보수’를 적어야 함."
ask_location:
  en: "Which {member} is meant by {written}? There are two next to it, and the row was counted at {location}. Write the one that is meant."
  ko: "{written}에 기록된 {member}은(는) 어느 쪽인가? 인접한 두 곳 중 {location}에 반영함. 해당 위치를 적어야 함."
ask_member:
  en: "{location}: which member is meant by “{written}”? It names only a place, and the defect is one of the {member}, where it was counted. Write the member."
  ko: "{location}: 「{written}」은(는) 어느 부재인가? 위치만 적혀 있고 {member}에 생기는 손상이어서 {member}에 반영함. 부재명을 적어야 함."
ask_note:
  en: "{member} {location}: the row says “{written}” beside its finding. If that is a defect, give it a row of its own. If not, clear it."
  ko: "{member} {location}: 점검 내용 옆에 「{written}」이(가) 적혀 있음. 손상이면 별도의 행으로 적고, 아니면 지워야 함."
ask_danger:
  en: "{member} {location}: how bad is “{written}”? It was graded as an ordinary defect, but its words may tell of something worse. Give the row a severity or a grade."
  ko: "{member} {location}: 「{written}」은(는) 어느 정도인가? 일반 손상으로 평가했으나 더 심한 상태를 뜻할 수 있음. 해당 행에 심각도나 등급을 적어야 함."
ask_width:
  en: "{member} {location}: how wide is the crack? The note “{written}” gives more than the row's width, which was counted. Write the greatest width in its column, or clear the note."
  ko: "{member} {location}: 균열폭은 얼마인가? 비고 「{written}」의 값이 균열폭 열보다 크며, 균열폭 열의 값을 반영함. 최대 폭을 그 열에 적거나 비고를 지워야 함."
ask_unit:
  en: "{file}: is “{names}” in mm? It was read as mm, but the sheet's other sizes are in feet or cm. Write the unit in the heading."
  ko: "{file}: 「{names}」의 단위는 mm인가? mm로 읽었으나 다른 규모는 피트나 cm 단위임. 머리글에 단위를 적어야 함."
ask_column:
  en: "{member} {location}: how bad is this defect? A column that is not read says “{written}”. Give the row a severity or a grade, or mark the column as unread."
  ko: "{member} {location}: 이 손상은 어느 정도인가? 읽지 않은 열에 「{written}」이(가) 적혀 있음. 해당 행에 심각도나 등급을 적거나, 읽지 않을 열로 표시해야 함."
ask_alarm:
  en: "{member} {location}: does “{written}” report a serious defect of this member? Its words are only partly understood, or may deny the danger. If it does, give the row a severity or a grade. If not, write what was found in plain words."
  ko: "{member} {location}: 「{written}」은(는) 이 부재의 심각한 손상을 뜻하는가? 일부 표현을 알 수 없거나 손상을 부정하는 내용일 수 있음. 심각한 손상이면 해당 행에 심각도나 등급을 적고, 아니면 확인된 내용만 간단히 적어야 함."
ask_before:
  en: "{member} {location}: how large is “{written}” today? Last time's size is given, and today's is not. Write the size, or mark the row as repaired."
  ko: "{member} {location}: 「{written}」의 금회 규모는 얼마인가? 전회 규모만 적혀 있음. 규모를 적거나 보수완료로 표시해야 함."
ask_count:
  en: "{member} {location}: how many is “{written}”? One was counted. Write the number, or the total size."
  ko: "{member} {location}: 「{written}」은(는) 몇 개소인가? 1개소로 반영함. 개소 수나 전체 물량을 적어야 함."
ask_columns:
  en: "{file}: what do these columns hold: {names}? Their figures were not read, and may be sizes or grades. Map each heading once, or mark it as unread."
  ko: "{file}: 다음 열은 무엇인가: {names}? 규모나 등급일 수 있는 값을 읽지 못함. 머리글의 뜻을 한 번 지정하거나 읽지 않을 열로 표시해야 함."

# What the reader assumed or set aside
tables_unread: {en: "{file}: these tables hold no findings of this inspection, and were not read: {names}.", ko: "{file}: 다음 표는 이번 점검의 내용이 아니어서 읽지 않음: {names}."}
grid:
  en: "{file} was read as a grade grid. Where a row names no support, it stands for its span and the support before it."
  ko: "{file}은(는) 상태평가 결과표로 읽음. 지점이 적혀 있지 않은 행은 해당 경간과 그 시점측 지점으로 봄."
printed_twice: {en: "{file}: rows that another table of the file holds too were counted once (row numbers: {rows}).", ko: "{file}: 파일의 다른 표에도 있는 행은 한 번만 반영함: {rows}행."}
other_date: {en: "{file}: rows dated more than a year from the inspection were counted as today's (row numbers: {rows}).", ko: "{file}: 점검일과 1년 넘게 차이 나는 날짜의 행도 금회 결과로 반영함: {rows}행."}
at_nearest:
  en: "{file}: a support's member recorded under a span was placed at the nearest support that has one: rows {rows}."
  ko: "{file}: 경간 위치에 기록된 지점 부재는 그 부재가 있는 가장 가까운 지점에 반영함: {rows}행."
member_by_defect:
  en: "{file}: where a row names a fitting or a place, and a defect of the structure there, the structure was graded: rows {rows}."
  ko: "{file}: 부속물이나 위치와 함께 구조 부재의 손상이 적힌 행은 구조 부재에 반영함: {rows}행."
worksheets_unread: {en: "{file}: these worksheets were not read: {names}.", ko: "{file}: 다음 시트는 읽지 않음: {names}."}
columns_unread: {en: "{file}: these columns were not read: {names}.", ko: "{file}: 다음 열은 읽지 않음: {names}."}
other_name:
  en: "{file} names the bridge “{name}”, which differs from bridge.yaml. Its rows were used."
  ko: "{file}의 교량명 「{name}」이(가) bridge.yaml과 다름. 해당 행은 그대로 반영함."
other_bridge: {en: "{file}: rows of other bridges were left out ({count} in all; row numbers: {rows}).", ko: "{file}: 다른 교량의 {count}개 행을 제외함: {rows}행."}
skipped_total: {en: "{file}: totals were left out (row numbers: {rows}).", ko: "{file}: 합계 행을 제외함: {rows}행."}
skipped_merged: {en: "{file}: rows that are merged with the row above were read as part of it (row numbers: {rows}).", ko: "{file}: 윗행과 병합된 행을 윗행의 일부로 읽음: {rows}행."}
skipped_no_quantity: {en: "{file}: defects with a quantity of zero were left out (row numbers: {rows}).", ko: "{file}: 물량이 0인 손상을 제외함: {rows}행."}
skipped_header: {en: "{file}: repeats of the header were left out: rows {rows}.", ko: "{file}: 반복된 머리글을 제외함: {rows}행."}
skipped_remark: {en: "{file}: rows that hold only a remark were left out (row numbers: {rows}).", ko: "{file}: 주석만 있는 행을 제외함: {rows}행."}
unanswered:
  en: "{file}: rows that name a member and say nothing of it ({count}) do not count as an inspection (row numbers: {rows})."
  ko: "{file}: 부재만 적혀 있고 내용이 없는 {count}개 행은 점검한 것으로 보지 않음: {rows}행."
filled_down:
  en: "{file}: a blank member, location or defect was taken from the row above, in rows {rows}."
  ko: "{file}: 비어 있는 부재, 위치 또는 손상은 윗행과 같은 것으로 봄: {rows}행."
repair_unclear:
  en: "{file}: the note speaks of a repair but does not simply mark the row as repaired, so the defect counts: rows {rows}."
  ko: "{file}: 비고에 보수가 언급되었으나 보수 완료로 단정할 수 없어 손상으로 반영함: {rows}행."
numbered_part:
  en: "{file}: a location such as S1-3 was taken as a numbered part at S1. For a range, write S1-S3. Rows {rows}."
  ko: "{file}: S1-3과 같은 위치는 S1의 세부 번호로 봄. 구간이면 S1-S3으로 적어야 함: {rows}행."
at_end_span:
  en: "{file}: a span's member recorded at an abutment was placed in the end span: rows {rows}."
  ko: "{file}: 교대 위치에 기록된 경간 부재는 인접한 끝 경간에 반영함: {rows}행."
crack_implied:
  en: "{file}: a crack width beside another defect was counted as a crack too: rows {rows}."
  ko: "{file}: 다른 손상에 균열폭이 기재되어 균열도 함께 반영함: {rows}행."
sizes_repeated:
  en: "{file}: sizes given for several locations were counted in full at each: rows {rows}."
  ko: "{file}: 여러 위치에 걸쳐 기재된 규모는 위치마다 전량을 반영함: {rows}행."
unit_assumed:
  en: "{file}: a quantity with no known unit was taken in the usual unit of its defect (m, m² or pieces): rows {rows}."
  ko: "{file}: 단위가 없거나 알 수 없는 물량은 손상별 통상 단위(m, m², 개소)로 봄: {rows}행."
depth_in_metres: {en: "{file}: a depth of scour with no unit was taken in metres: rows {rows}.", ko: "{file}: 단위가 없는 세굴 깊이는 m로 봄: {rows}행."}
passed_over:
  en: "{file}: these words beside a known defect are not in the vocabulary, and were taken as description: {words}."
  ko: "{file}: 손상명에 덧붙은 다음 표현은 용어집에 없어 단순 설명으로 봄: {words}."

# Sizes to judgments
measured:
  en: "Measured defects are graded by the rules of their family, from their state, crack width, depth and share of the member. The severity and extent shown for them follow from the same sizes."
  ko: "실측 손상은 상태, 균열폭, 깊이, 부재 대비 손상 비율에 따라 손상 종류별 규칙으로 평가함. 표시된 심각도와 범위는 같은 규모에서 환산한 값임."
estimated: {en: "The size of each {member} is estimated: {sizes}.", ko: "{member}의 규모는 추정값임: {sizes}."}
estimated_area: {en: "area {value} m² ({times:figures} × {basis})", ko: "면적 {value} m²({basis}의 {times:figures}배)"}
estimated_length: {en: "length {value} m ({times:figures} × {basis})", ko: "길이 {value} m({basis}의 {times:figures}배)"}
estimated_pieces:
  en: "one piece for each {spacing:figures} m of {basis}"
  ko: "{basis} {spacing:figures} m마다 1개"
basis_plan: {en: span × width, ko: 경간장×교폭}
basis_span: {en: span, ko: 경간장}
basis_width: {en: width, ko: 교폭}
depth_ungraded:
  en: "Defects with a depth and no judged severity: {count}, the deepest {deepest:num} mm. The rules of these defects do not read a depth, so judge their severity yourself."
  ko: "깊이만 기재되고 심각도 판단이 없는 손상 {count}건(최대 {deepest:num} mm)이 있음. 이 손상의 규칙은 깊이를 반영하지 않으므로 심각도를 직접 판단해야 함."
no_width:
  en: "Cracks with no width: {count}. Each was taken as typical of its kind, and may be worse. Measure them."
  ko: "균열폭이 없는 균열 {count}건은 통상 심각도로 가정하였으며 실제로는 더 나쁠 수 있음. 균열폭 측정이 필요함."
no_size:
  en: "Defects with no length or area: {count}. Each occurrence was taken as {each:figures}% of its member, or as one piece of a bearing or drain."
  ko: "길이나 면적이 없는 손상 {count}건은 개소당 부재의 {each:figures}%(받침·배수시설은 1개)로 가정함."
oversized:
  en: "Defects larger than their member: {count}. Check their units, or give `areas_m2`."
  ko: "부재보다 큰 손상이 {count}건 있음. 단위 또는 부재 면적(areas_m2)의 확인이 필요함."

# The chapter
title: {en: Survey record, ko: 외관조사 집계}
label: {en: Survey record, ko: 외관조사}
line: {en: "Rows: {read} read, {used} used, {repaired} repaired, {unrecognised} unrecognised.", ko: "{read}개 행 중 반영 {used}, 보수 완료 {repaired}, 미인식 {unrecognised}."}
read: {en: Rows read, ko: 읽은 행}
used: {en: Used, ko: 반영}
repaired: {en: Repaired, ko: 보수 완료}
unrecognised: {en: Unrecognised, ko: 미인식}
provisional: {en: "Unrecognised rows ({count}) are not in any grade, so the grades are provisional. Reword the rows, or add their words to the bridge's vocabulary file.", ko: "미인식 행 {count}개는 등급에 반영되지 않았으므로 평가 결과는 잠정적임. 표현을 고치거나 교량의 용어집 파일에 추가해야 함."}
unrecognised_table: {en: Unrecognised rows, ko: 미인식 행}
ungraded_table: {en: Rows that give no grade, ko: 등급 산정에서 제외한 행}
row: {en: Row, ko: 행}
member: {en: Member, ko: 부재}
at: {en: At, ko: 위치}
wording: {en: As written, ko: 원문}
reason: {en: Reason, ko: 사유}
quantities_title: {en: Damage quantities, ko: 손상 물량}
quantities: {en: Quantities by member and defect, ko: 부재·손상별 물량 집계}
quantities_note: {en: Repaired rows are left out. A row that names two defects counts under both., ko: 보수 완료 행은 제외함. 두 가지 손상이 함께 적힌 행은 양쪽에 모두 집계함.}
defect: {en: Defect, ko: 손상}
count: {en: Count, ko: 개소}
length: {en: Length (m), ko: 길이 (m)}
area: {en: Area (m²), ko: 면적 (m²)}
widest: {en: Widest (mm), ko: 최대 폭 (mm)}
disagreements_title: {en: Where inspectors differ, ko: 점검자 간 판정 차이}
disagreements_intro: {en: "Inspectors: {names}. Where they differ, the worse finding counts, and the defects of all are kept.", ko: "점검자: {names}. 판정이 다른 경우 더 나쁜 쪽을 따르며, 모든 점검자가 기록한 손상을 반영함."}
agreement: {en: They agree on every member that more than one of them inspected., ko: 둘 이상이 점검한 부재에서는 판정이 모두 일치함.}
disagreements: {en: "Each inspector's grade", ko: 점검자별 판정}
inspector: {en: Inspector, ko: 점검자}
grade: {en: Grade, ko: 등급}
no_defect: {en: none named, ko: 기재 없음}
readings: {en: How the wordings were read, ko: 손상 표현의 해석}
read_as: {en: Read as, ko: 해석}
capped: {en: "The first {shown} of {count} are shown.", ko: "{count}개 중 {shown}개만 표시함."}
