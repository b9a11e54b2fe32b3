# The chapter of findings.
title: {en: Findings, ko: 외관조사 결과}
none: {en: There are no findings., ko: 조사 결과가 없음.}
defects: {en: Defects and their causes, ko: 손상 현황 및 원인}
defects_table: {en: "Defects by kind, worst first", ko: 손상 종류별 현황(등급이 낮은 순)}
defects_note:
  en: The causes are those usual for the defect. They were not established on this bridge.
  ko: 추정 원인은 해당 손상의 일반적인 원인이며, 이 교량에서 규명한 것은 아님.
defect: {en: Defect, ko: 손상}
found_on: {en: Found on, ko: 발생 부재}
count: {en: "Findings", ko: "건수"}
worst: {en: Worst, ko: 최저 등급}
causes: {en: Likely causes, ko: 추정 원인}

list: {en: Findings by member, ko: 부재별 조사 내용}
list_table: {en: All findings, ko: 외관조사 목록}
number: {en: "No.", ko: 번호}
finding: {en: Finding, ko: 조사 내용}
severity: {en: Severity, ko: 심각도}
extent: {en: Extent, ko: 범위}
exposure: {en: Exposure, ko: 노출}
confidence: {en: Confidence, ko: 확신도}
row: {en: Row, ko: 행}
assumed: {en: "* Left blank, and assumed.", ko: "* 기재되지 않아 가정한 값."}
one_file: {en: "Rows are those of {file}.", ko: "행은 {file}의 행 번호임."}
basis_graded: {en: graded directly, ko: 직접 등급 판정}
basis_sound: {en: no defect, ko: 손상 없음}
basis_repaired: {en: repaired, ko: 보수 완료}
basis_computed: {en: computed index, ko: 해석 신뢰성지수}
as_written: {en: "“{wording}”", ko: "원문 “{wording}”"}
given_grade: {en: "inspector's grade {grade}", ko: "점검자 등급 {grade}"}
given_beta: {en: "computed β {beta}", ko: "해석 β {beta}"}
clause: {en: "{variable} {term}", ko: "{variable} ‘{term}’"}

size_crack_mm: {en: "crack {value} mm", ko: "균열폭 {value} mm"}
size_crack_under: {en: "crack under {value} mm", ko: "균열폭 {value} mm 미만"}
size_crack_at_least: {en: "crack at least {value} mm", ko: "균열폭 {value} mm 이상"}
size_length_m: {en: "length {value} m", ko: "길이 {value} m"}
size_width_m: {en: "width {value} m", ko: "폭 {value} m"}
size_depth_mm: {en: "depth {value} mm", ko: "깊이 {value} mm"}
size_count: {en: "count {value}", ko: "{value}개소"}
size_area_m2: {en: "area {value} m²", ko: "면적 {value} m²"}
size_share_percent: {en: "{value}% of the member", ko: "부재의 {value}%"}
size_total_m: {en: "total {value} m", ko: "물량 {value} m"}
size_total_m2: {en: "total {value} m²", ko: "물량 {value} m²"}
size_total_each: {en: "total {value}", ko: "물량 {value}"}

photos: {en: Photos, ko: 손상 사진}
cited: {en: "no. {numbers}", ko: "{numbers}번"}
spare_photos:
  en: "Photos in {folder} that belong to no one row, and are not shown ({count}): {names}."
  ko: "{folder} 폴더의 사진 중 해당 행을 특정할 수 없어 수록하지 않은 사진 {count}장: {names}."
unmatched_photos:
  en: "Photos that the sheet names and {folder} does not hold ({count}): {names}."
  ko: "조사표에 적혀 있으나 {folder} 폴더에 없는 사진 {count}장: {names}."

counted:
  en: "Findings in this chapter: {open:num}. Marked as repaired, and listed in an appendix: {repaired:num}."
  ko: "이 장에는 조사 내용 {open:num}건을 수록함. 보수 완료된 {repaired:num}건은 부록에 수록함."
measured_table: {en: Findings that were measured, ko: 실측 손상 목록}
worded_table: {en: Findings in words or grades, ko: 언어·등급 판정 목록}
sound_table: {en: Members that are recorded as sound, ko: 손상 없음으로 기록된 부재}
repaired: {en: Repaired findings, ko: 보수 완료 손상}
repaired_table: {en: "Findings that are marked as repaired ({count:num})", ko: "보수 완료 손상 목록({count:num}건)"}
trend_new: {en: new, ko: 신규}
trend_grown: {en: grown, ko: 진행}
trend_unchanged: {en: same, ko: 변화 없음}
grown_from: {en: "grown (was: {sizes})", ko: "진행(전차: {sizes})"}
length: {en: "Length ({unit})", ko: "길이 ({unit})"}
area: {en: "Area ({unit})", ko: "면적 ({unit})"}
widest: {en: "Widest ({unit})", ko: "최대 폭 ({unit})"}
amount_m: {en: "{value} m", ko: "{value} m"}
amount_m2: {en: "{value} m²", ko: "{value} m²"}
amount_each: {en: "{value} ea.", ko: "{value}개소"}
sound_note:
  en: "* Only the parts that have no finding above. The member's grade follows those findings."
  ko: "* 위 목록에 손상이 없는 부분에 한함. 부재의 등급은 위의 손상에 따름."
size: {en: "Size and remarks", ko: "규모 및 비고"}
quotes: {en: "Words in quotes are the sheet's own.", ko: "따옴표 안은 조사표의 원문임."}
order: {en: "Within a member, the worst comes first.", ko: "부재별로 등급이 낮은 순임."}
estimated:
  en: "An element's grade is estimated from its quantities."
  ko: "요소의 등급은 물량으로 추정한 값임."
presumed:
  en: "* Assumed: the element is worn, and lists no defect."
  ko: "* 열화된 요소에 결함이 기재되지 않아 가정한 손상."
shared_note: {en: "Each has the note “{note}”.", ko: "모든 행의 비고는 ‘{note}’임."}
