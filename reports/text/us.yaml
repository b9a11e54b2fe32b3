# The US scheme, and its chapter of the report.
title: {en: "Condition ratings (NBIS)", ko: "상태 등급(미국 NBIS)"}
label: {en: "Bridge condition", ko: "교량 상태 구분"}
line: {en: "{name}. The lowest component rating is {lowest}.", ko: "{name}. 가장 낮은 구성 요소 등급은 {lowest}임."}
no_class: {en: "No class can be given, since a component has no rating.", ko: "등급이 없는 구성 요소가 있어 상태 구분을 정할 수 없음."}
class: {en: "Good, Fair or Poor", ko: "상태 구분"}
provisional: {en: "provisional", ko: "잠정"}
lowest: {en: "Lowest rating", ko: "최저 등급"}
critical: {en: "Critical findings", ko: "긴급 조치 대상 결함"}
intro:
  en: "Each component is rated from 9 (excellent) to 0 (failed). The lowest rating gives the class: Good from 7, Fair from 5, and Poor below that (23 CFR 490.409). A rating from elements or findings is an estimate. Only the inspector's own rating may be reported to the National Bridge Inventory."
  ko: "구성 요소마다 9(최상)부터 0(파괴)까지 등급을 매김. 최저 등급이 7 이상이면 양호, 5 이상이면 보통, 그 미만이면 불량임(23 CFR 490.409). 요소 물량이나 점검 기록으로 구한 등급은 추정값이며, 국가 교량 목록(NBI)에는 점검자의 등급만 보고할 수 있음."
components_title: {en: "Components and elements", ko: "구성 요소와 요소"}
components: {en: "Component ratings", ko: "구성 요소의 등급"}
column_component: {en: "Component", ko: "구성 요소"}
column_rating: {en: "Rating", ko: "등급"}
column_meaning: {en: "Meaning", ko: "의미"}
column_range: {en: "Range", ko: "범위"}
column_basis: {en: "Basis", ko: "근거"}
column_element: {en: "Element", ko: "요소"}
column_total: {en: "Quantity", ko: "물량"}
column_member: {en: "Member", ko: "부재"}
column_at: {en: "At", ko: "위치"}
range_note:
  en: "A range from elements is set to hold {holds:percent} of inspectors' ratings. A range from other findings shows only their stated uncertainty."
  ko: "요소 물량으로 구한 범위는 점검자 등급의 {holds:percent}를 포함하도록 정함. 그 밖의 점검 기록으로 구한 범위는 기록의 불확실성만 나타냄."
elements: {en: "Elements, worst first", ko: "요소별 물량(나쁜 순)"}
elements_note:
  en: "Quantities are in the units of the element table. Joints, bearings, railings and protective systems grade their own members, but no component."
  ko: "물량의 단위는 요소 표와 같음. 신축이음, 받침, 난간, 보호 도장은 해당 부재의 등급에만 반영하고 구성 요소의 등급에는 반영하지 않음."
incomplete: {en: "{element} (quantity missing)", ko: "{element}(물량 누락)"}
no_critical:
  en: "No rating is low enough to be a critical finding under 23 CFR 650.313(q). The agency may define further ones."
  ko: "23 CFR 650.313(q)의 긴급 조치 대상에 해당하는 등급은 없음. 관리 기관이 대상을 추가로 정할 수 있음."
due_note:
  en: "The usual and reduced intervals of 23 CFR 650.311. The agency's own policy may set others."
  ko: "23 CFR 650.311의 표준 주기와 단축 주기임. 관리 기관의 방침에 따라 다를 수 있음."
by_elements: {en: "{shares}", ko: "{shares}"}
by_findings: {en: "the {label} at {location} is graded {grade}", ko: "{location} {label}의 등급이 {grade}임"}
by_inspector: {en: "the inspector rates it {rating}", ko: "점검자의 등급이 {rating}임"}
above_range:
  en: "the inspector's {stated} is above the range that the evidence allows, since {why}"
  ko: "점검자의 등급 {stated}은(는) 자료로 가능한 범위보다 높음({why})"
not_rated: {en: "nothing is recorded of it", ko: "기록이 없음"}
quantity_missing: {en: "some of an element's quantity is in no condition state", ko: "요소 물량의 일부에 상태가 기재되지 않음"}
component: {en: "the {component} is rated {rating}: {why}", ko: "{component}의 등급이 {rating}임({why})"}
component_nstm:
  en: "the {component} has nonredundant steel tension members, and is rated {rating}: {why}"
  ko: "단재하경로 강인장부재가 있는 {component}의 등급이 {rating}임({why})"
understrength: {en: "the load rating calls for a restriction or for strengthening", ko: "내하력 평가 결과 통행 제한 또는 보강이 필요함"}
duty:
  en: "Act at once under the agency's procedure for critical findings, and record the action. On the National Highway System, FHWA may have to be told within 24 hours (23 CFR 650.313(q))."
  ko: "관리 기관의 긴급 조치 절차에 따라 즉시 조치하고 기록할 것. 국가 간선도로망(NHS)의 교량이면 24시간 이내에 FHWA에 통보해야 할 수 있음(23 CFR 650.313(q))."
unrated:
  en: "These components have no rating, so the bridge may be worse than it is classed: {components}."
  ko: "다음 구성 요소는 등급이 없어 실제 상태가 더 나쁠 수 있음: {components}."
scour_critical:
  en: "The bridge is scour critical. It needs a plan of action, whatever its ratings."
  ko: "세굴 위험 교량이므로 등급과 관계없이 대응 계획이 필요함."
confirm:
  en: "Is the rating of the {component} right, or are the records? As they stand, {why}."
  ko: "{component}의 등급과 점검 기록 중 어느 쪽이 맞는가? 현재 {why}."
summary: {en: "NBI condition: {name} ({ratings})", ko: "NBI 상태 구분: {name}({ratings})"}
summary_rating: {en: "{component} {rating}", ko: "{component} {rating}"}
summary_range: {en: "{component} {rating} [{low}-{high}]", ko: "{component} {rating} [{low}~{high}]"}
unknown: {en: "not known", ko: "미상"}
scour_appraisal: {en: "an appraisal has found that scour could make the bridge unstable", ko: "평가 결과 세굴로 교량이 불안정해질 수 있음"}
beside_class:
  en: "The class does not show that these members are dangerous: {members}. See the alerts."
  ko: "다음 부재의 위험은 상태 구분에 나타나지 않음: {members}. 경보를 참조할 것."
