# Why a row was set aside.
aside_no_record: {en: "not a record (a total, a remark or a header)", ko: "합계·비고 또는 반복된 머리글"}
aside_overlong: {en: more cells than the header has, ko: 머리글보다 칸이 많음}
aside_route_under: {en: "a route under a structure, not the structure", ko: 구조물이 아닌 하부 통과 노선의 기록}
aside_no_id: {en: no bridge number, ko: 교량 번호 없음}
aside_duplicate: {en: repeats another row of that bridge and year, ko: 같은 교량·연도의 다른 행과 중복}
aside_superseded: {en: the bridge has a later record, ko: 더 최근의 기록이 있음}
aside_same_inspection: {en: a later file has the same inspection, ko: 뒤의 파일에 같은 점검 기록이 있음}
aside_single_record: {en: "the bridge's only record, so it shows no change", ko: 기록이 한 건뿐이어서 변화를 알 수 없음}
aside_not_rated: {en: no rating, ko: 등급 없음}
aside_no_year: {en: no year of inspection, ko: 점검 연도 없음}
aside_no_age:
  en: no age (the year built or of inspection is unknown, or it was built after the inspection)
  ko: 공용연수 불명(준공·점검 연도가 없거나 점검 이후에 준공됨)
aside_too_late: {en: inspected after the last year to be fitted, ko: 추정 대상 기간 이후의 점검}
aside_no_quantity: {en: its quantities are missing or unreadable, ko: 물량이 없거나 읽을 수 없음}
aside_unknown_element: {en: an element of no known family, ko: 분류에 없는 부재}
aside_defect: {en: "a defect, which counts in the rating of its element", ko: 해당 부재의 등급에 반영한 결함 기록}
aside_other_element: {en: not the element that was asked for, ko: 지정한 부재가 아님}
aside_no_elements: {en: the bridge has no element data, ko: 부재 자료가 없는 교량}

unreadable:
  en: "Cells of the column {column} that could not be read, and count as unknown: {count:num} (first: {first})."
  ko: "{column} 열의 {count:num}칸을 읽을 수 없어 미상으로 처리함(첫 위치: {first})."
future_year:
  en: "Rows dated in the future: {count:num} (first: {first}). Each counts as its bridge's newest rating, so check the year."
  ko: "미래 연도의 행이 {count:num}행 있음(첫 위치: {first}). 해당 교량의 최신 등급으로 쓰이므로 연도를 확인해야 함."
impossible_size:
  en: "Rows with an impossible length or width, which counts as unknown: {count:num} (first: {first})."
  ko: "연장 또는 폭이 비정상인 {count:num}행은 해당 값을 미상으로 처리함(첫 위치: {first})."
unknown_built:
  en: "Rows whose year built is a placeholder such as 1900 or 1905, and counts as unknown: {count:num} (first: {first})."
  ko: "준공연도가 1900년, 1905년 등 임의의 값인 {count:num}행은 준공연도 미상으로 처리함(첫 위치: {first})."
incomplete:
  en: "Rows in which a component's rating is blank or unreadable, so that the bridge may be worse than it is counted: {count:num} (first: {first})."
  ko: "일부 부재의 등급이 없거나 읽을 수 없는 {count:num}행은 실제 상태가 집계보다 나쁠 수 있음(첫 위치: {first})."
class_disagrees:
  en: "Rows whose stated class differs from that of their ratings, and that count as the worse of the two: {count:num} (first: {first})."
  ko: "기재된 상태 구분이 부재 등급과 맞지 않는 {count:num}행은 둘 중 나쁜 쪽으로 집계함(첫 위치: {first})."
total_differs:
  en: "Elements whose quantities do not add up to their total, and whose shares come from the quantities: {count:num} (first: {first})."
  ko: "상태별 물량의 합이 총물량과 다른 부재 {count:num}건은 상태별 물량으로 비율을 산정함(첫 위치: {first})."
duplicates:
  en: "Rows that repeat another row's bridge and year: {count:num} (first: {first}). They are counted here, as the file counts them, and left out of fits and forecasts."
  ko: "같은 교량·연도가 중복된 행이 {count:num}건 있음(첫 위치: {first}). 집계에는 파일 그대로 포함하고 모델 추정과 예측에서는 제외함."
unrated:
  en: "Bridges with no rating: {count:num}. They are in no class, and must not be taken as sound."
  ko: "등급이 없는 교량이 {count:num}개소 있음. 어느 등급에도 넣지 않았으며 건전한 것으로 보아서는 안 됨."
poor_stands:
  en: "Records with no rating, or an incomplete one, that follow a poor one, so the poor rating still counts: {count:num} (first: {first})."
  ko: "불량 등급 이후 등급이 없거나 불완전한 기록 {count:num}건은 직전의 불량 등급을 유지함(첫 위치: {first})."
undated:
  en: "Poor ratings with no year, which were replaced by a dated record and may in fact be newer: {count:num} (first: {first})."
  ko: "점검 연도가 없는 불량 등급 {count:num}건은 연도가 있는 기록으로 대체했으나 실제로는 더 최근의 기록일 수 있음(첫 위치: {first})."
unused_columns:
  en: "These columns name no state and were not read: {columns}."
  ko: "다음 열은 등급명이 아니어서 읽지 않음: {columns}."
joined:
  en: "{count:num} of the {bridges:num} bridges with element data were found in the NBI file."
  ko: "부재 자료가 있는 교량 {bridges:num}개소 중 {count:num}개소를 NBI 파일에서 찾음."
aside_wrong_length:
  en: its cells may be shifted, since it does not have the length of the header
  ko: 칸 수가 머리글과 달라 값이 밀렸을 수 있음
recovered:
  en: "Rows that have lost a cell, but whose ratings could be placed for certain; their other cells may be unknown: {count:num} (first: {first})."
  ko: "칸이 빠졌으나 등급의 위치가 확실한 {count:num}행을 복구함. 그 밖의 일부 값은 미상임(첫 위치: {first})."
misaligned:
  en: "Rows that were set aside because they have the wrong number of cells: {count:num} (first: {first}). Their bridges may be poor, and are in no count."
  ko: "칸 수가 맞지 않아 제외한 행이 {count:num}건 있음(첫 위치: {first}). 해당 교량은 불량일 수 있으며 집계에 포함되지 않음."
further_misaligned:
  en: "Rows of a further SNBI table that have the wrong number of cells, and were not used: {count:num} (first: {first})."
  ko: "SNBI 부속 표에서 칸 수가 맞지 않는 {count:num}행은 사용하지 않음(첫 위치: {first})."
posting_due:
  en: "Bridges that need a load posting which is not in force: {count:num} (first: {first})."
  ko: "중량 제한이 필요하나 시행되지 않은 교량이 {count:num}개소 있음(첫 위치: {first})."
year_columns:
  en: "The table has {count:num} rows, and a column for each of {years} years. Each rating is counted as a row of its own. An index of 0 is taken as no rating."
  ko: "{count:num}행에 {years}개 연도의 열이 있는 표이므로 등급 하나를 한 행으로 셈. 지수 0은 등급 없음으로 봄."
tables_unread:
  en: "These tables hold no ratings and were not read: {tables}."
  ko: "다음 표는 등급이 없어 읽지 않음: {tables}."
elements_beside:
  en: "The classes are the inspectors' own. Element data give the health index of {count:num} bridges."
  ko: "상태 구분은 점검자의 등급을 따름. 부재 자료는 {count:num}개소의 건전도 지수에만 사용함."
inspector_says_poor:
  en: "Bridges that the NBI file rates poor, though their elements do not: {count:num} (first: {first}). The counts here are those of the elements; summarise the NBI file alone for the inspectors' own."
  ko: "NBI 파일에서는 불량이나 부재 자료로는 불량이 아닌 교량이 {count:num}개소 있음(첫 위치: {first}). 이 집계는 부재 자료 기준이므로, 점검자의 등급은 NBI 파일만으로 집계하여 확인할 것."
estimated:
  en: "These ratings are estimated from element quantities by rules fitted to inspectors' ratings. They are not an inspector's own."
  ko: "이 등급은 점검자의 등급에 맞춘 규칙으로 부재 물량에서 추정한 값이며, 점검자가 매긴 등급이 아님."
quantity_missing:
  en: "Bridges on which some quantity of an element is missing or unreadable: {count:num} (first: {first}). They may be worse than they are counted, and none is counted as good."
  ko: "부재 물량의 일부가 없거나 읽을 수 없는 교량이 {count:num}개소 있음(첫 위치: {first}). 실제 상태는 집계보다 나쁠 수 있으며 양호로는 집계하지 않음."
component_missing:
  en: "Bridges that list no element of their deck, superstructure or substructure: {count:num} (first: {first}). They may be worse than they are counted, and count as fair at best."
  ko: "바닥판·상부구조·하부구조 중 부재가 전혀 없는 요소가 있는 교량이 {count:num}개소 있음(첫 위치: {first}). 실제 상태는 집계보다 나쁠 수 있으며 보통 이하로만 집계함."
doubtful:
  en: "Bridges that are not rated poor, but have a component that may be: {count:num} (first: {first}). --each lists them."
  ko: "불량으로 추정하지는 않았으나 불량일 수 있는 요소가 있는 교량이 {count:num}개소 있음(첫 위치: {first}). --each로 확인할 수 있음."
unknown_severe:
  en: "Elements of no known family that have some quantity in CS4, and count in no rating: {count:num} (first: {first})."
  ko: "CS4 물량이 있으나 분류에 없어 등급에 반영하지 못한 부재가 {count:num}건 있음(첫 위치: {first})."
no_column:
  en: "The table has no column of ratings for the {components}, so its bridges may be worse than they are counted. Check its headings."
  ko: "표에 {components}의 등급 열이 없어 실제 상태가 집계보다 나쁠 수 있음. 머리글을 확인할 것."
aside_built_later: {en: "the bridge was built after the last fitted year", ko: 추정 기간이 끝난 뒤에 준공된 교량임}
