# Element inspections.
deck: {en: "deck", ko: "바닥판"}
superstructure: {en: "superstructure", ko: "상부구조"}
substructure: {en: "substructure", ko: "하부구조"}
culvert: {en: "culvert", ko: "암거"}
channel: {en: "channel", ko: "하도"}
scour: {en: "scour condition", ko: "세굴 상태"}
shares:
  en: "element {element} has {cs2:num1}% in CS2, {cs3:num1}% in CS3 and {cs4:num1}% in CS4"
  ko: "요소 {element}: CS2 {cs2:num1}%, CS3 {cs3:num1}%, CS4 {cs4:num1}%"
may_be_poor:
  en: "The {component} may be poor: {shares}. What does the inspector rate it? Give that under 'us: ratings:' in bridge.yaml."
  ko: "{component}이(가) 불량일 수 있음({shares}). 점검자의 등급은 얼마인가? bridge.yaml의 'us: ratings:'에 기입할 것."
review:
  en: "CS4 calls for a structural review: {shares}. What did the review find? Give the inspector's rating under 'us: ratings:' in bridge.yaml."
  ko: "CS4는 구조 검토 대상임({shares}). 검토 결과는 어떠한가? bridge.yaml의 'us: ratings:'에 점검자의 등급을 기입할 것."
unknown:
  en: "the element {element!r} is not known; add it to knowledge_base/elements.yaml"
  ko: "요소 {element!r}을(를) 알 수 없음. knowledge_base/elements.yaml에 추가할 것"
no_parent: {en: "the defect {element!r} is on no known element", ko: "결함 {element!r}이(가) 속한 요소를 알 수 없음"}
gap:
  en: "the states of {element} do not add up to its total, so some of it may be in any state"
  ko: "{element}의 상태별 물량이 총물량과 맞지 않아 일부의 상태를 알 수 없음"
no_member: {en: "this bridge has no member for {element} there", ko: "이 교량의 해당 위치에는 {element}에 맞는 부재가 없음"}
not_graded: {en: "{element} grades no member", ko: "{element}은(는) 부재의 등급에 반영하지 않음"}
estimated:
  en: "The grades from {file} are estimated from element quantities, by rules fitted to inspectors' ratings in Oregon. A worn element that lists no defect is taken to have the usual one of its material."
  ko: "{file}의 등급은 미국 오리건주 점검자의 등급에 맞춘 규칙으로 요소 물량에서 추정함. 결함이 기재되지 않은 손상 요소는 그 재료에 흔한 결함이 있는 것으로 봄."
everywhere:
  en: "An element with no location in {file} grades every member of its kind. If its damage is all in one place, that member is worse than shown, and the others are better."
  ko: "{file}에서 위치가 없는 요소는 같은 종류의 모든 부재에 적용함. 손상이 한 곳에 몰려 있다면 그 부재는 표시보다 나쁘고 나머지는 더 양호함."
other_bridges:
  en: "{file} also holds {count:num} other bridges, which were not read."
  ko: "{file}에 있는 다른 교량 {count:num}개소는 읽지 않음."
other_number:
  en: "{file} is of the structure {number}, but this bridge's id is {id}."
  ko: "{file}은(는) 구조물 {number}의 자료이나 이 교량의 번호는 {id}임."
earlier_years:
  en: "{count:num} rows of {file} are from earlier years, and were not read."
  ko: "{file}의 {count:num}행은 이전 연도의 자료여서 읽지 않음."
skipped:
  en: "Rows {rows} of {file} are totals, remarks or headers, and were not read."
  ko: "{file}의 {rows}행은 합계·비고·머리글이어서 읽지 않음."
graded:
  en: "Estimated as {grade} from element {number} (CS1 to CS4: {cs1:num} / {cs2:num} / {cs3:num} / {cs4:num})."
  ko: "요소 {number}의 물량(CS1~CS4: {cs1:num} / {cs2:num} / {cs3:num} / {cs4:num})에서 {grade}(으)로 추정함."
carried:
  en: "{count:num} rows of {file} are from an earlier year, and still count: its last year lists no element of their kind."
  ko: "{file}의 {count:num}행은 이전 연도의 자료이나, 마지막 연도에 같은 종류의 요소가 없어 그대로 반영함."
at: {en: "{element} at {location}", ko: "{element}({location})"}
