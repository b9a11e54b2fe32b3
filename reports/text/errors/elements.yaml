# Errors: element quantities, and the files that hold them.
not_json: {en: "is not well-formed JSON ({reason})", ko: "올바른 JSON이 아닙니다({reason})"}
no_json_records: {en: "holds no list of records", ko: "기록의 목록이 없습니다"}
not_xml: {en: "is not well-formed XML ({reason})", ko: "올바른 XML이 아닙니다({reason})"}
download_again: {en: "Download it again.", ko: "다시 내려받으십시오."}
entities: {en: "declares entities, which are not read", ko: "엔티티 선언은 읽지 않습니다"}
remove_doctype: {en: "Remove its DOCTYPE.", ko: "DOCTYPE을 지우십시오."}
no_xml_records: {en: "holds no FHWAED records", ko: "FHWAED 기록이 없습니다"}
only_element_xml: {en: "The only XML that can be read is FHWA's element data.", ko: "XML은 FHWA의 부재 자료만 읽을 수 있습니다."}
lacks_states: {en: "has no column for {states}", ko: "{states} 열이 없습니다"}
add_states: {en: "An element table needs all of CS1 to CS4, also where they are 0.", ko: "값이 0이더라도 CS1~CS4 열이 모두 있어야 합니다."}
incomplete_catalogue:
  en: needs a grade for each rating from 0 to 9. It also needs an entry for each element's material, and one for 'other'
  ko: "0~9의 모든 등급에 대한 부재 등급과, 'other'를 포함해 요소에 쓰인 모든 재료가 있어야 합니다"
needs_variables: {en: "needs the inputs {inputs} and the output {output}", ko: "입력 {inputs}와(과) 출력 {output}이(가) 있어야 합니다"}
no_answer: {en: "gives no rating for some quantities", ko: "일부 물량에 대해 등급을 내지 못합니다"}
check_rules: {en: "'rules check' shows the gaps.", ko: "'rules check'로 빠진 규칙을 확인하십시오."}
incomplete_standards:
  en: "needs a name for each rating from 0 to 9, the three classes, the three components' members, and ratings from 0 to 9 for the grades"
  ko: "0~9의 모든 등급 이름, 세 가지 상태 구분, 세 구성 요소의 부재, 그리고 부재 등급별 0~9의 값이 있어야 합니다"
several_bridges:
  en: "holds the elements of {count:num} bridges ({numbers}), and does not show which is this one"
  ko: "교량 {count:num}개소({numbers})의 부재가 있으나 어느 것이 이 교량인지 알 수 없습니다"
give_id: {en: "Put its structure number in bridge.yaml as 'id'.", ko: "bridge.yaml의 'id'에 구조물 번호를 쓰십시오."}
misaligned:
  en: "does not have as many cells as the header, so its quantities may be shifted"
  ko: "칸 수가 머리글과 달라 물량이 밀렸을 수 있습니다"
fill_cells: {en: "Give the row a cell for each column.", ko: "모든 열에 칸을 두십시오."}
unreadable: {en: "has a quantity that is negative, or is not a number", ko: "음수이거나 숫자가 아닌 물량이 있습니다"}
give_numbers: {en: "Give the total and each state as a number, 0 or more.", ko: "총물량과 상태별 물량을 0 이상의 숫자로 쓰십시오."}
not_there:
  en: "this bridge has no member for {element} at {location!r}"
  ko: "이 교량의 {location!r}에는 {element}에 맞는 부재가 없습니다"
give_location:
  en: "Give a span or a support that it has, such as S2 or P1, or leave the location blank."
  ko: "S2, P1처럼 이 교량에 있는 경간이나 지점을 쓰거나 위치를 비우십시오."
