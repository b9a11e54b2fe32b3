# Errors in inspection sheets.
rule_shape:
  en: "needs exactly one input, {given!r}, and the output {answer!r}"
  ko: "입력은 {given!r} 하나, 출력은 {answer!r}이어야 합니다"
more_problems: {en: Further problems are not shown., ko: 나머지 문제는 표시하지 않습니다.}
too_many_findings: {en: "gives more than the limit of {most:num} findings", ko: "점검 내용이 한도인 {most:num}건을 넘습니다"}
split_bridge: {en: "Assess the bridge in several parts.", ko: 교량을 나누십시오.}
several_bridges: {en: "holds several bridges ({names}), but not {name!r}", ko: "여러 교량({names})이 있으나 {name!r}은(는) 없습니다"}
match_name: {en: "Set 'name' in bridge.yaml to one of them.", ko: "bridge.yaml의 'name'을 그중 하나와 맞추십시오."}
no_defect_column: {en: has no column for the defect, ko: 손상을 적은 열이 없습니다}
head_defect: {en: "Name a column 'defect' or 'grade', or add its heading to your vocabulary file.", ko: "머리글을 '손상' 또는 '등급'으로 적거나, 쓰고 있는 머리글을 사용자 용어 파일에 추가하십시오."}
head_member: {en: "Name a column 'member', or add its heading to your vocabulary file.", ko: "머리글을 '부재'로 적거나, 쓰고 있는 머리글을 사용자 용어 파일에 추가하십시오."}
twins: {en: "has both the columns {one!r} and {other!r}, which mean the same", ko: "{one!r} 열과 {other!r} 열이 함께 있습니다"}
keep_this_time: {en: "Keep only this inspection's column, or add 'previous' or '전회' to the other heading.", ko: "이번 점검의 열만 남기거나, 다른 열의 머리글에 '전회'를 붙이십시오."}
unknown_column: {en: "unknown column {heading!r}", ko: "{heading!r} 열을 알 수 없습니다"}
near_heading: {en: "Did you mean {heading!r}? If not, give it another name.", ko: "혹시 {heading!r}입니까? 아니라면 다른 이름을 붙이십시오."}
percent_format: {en: "may be formatted as percentages, in which 5% is stored as 0.05", ko: "백분율 서식일 수 있습니다. 그 서식에서는 5%가 0.05로 저장됩니다"}
plain_numbers: {en: "Format the workbook's cells as plain numbers, and type 5 for 5%.", ko: "셀 서식을 일반 숫자로 바꾸고 5%는 5로 적으십시오."}
unknown_member: {en: "unknown member {text!r}", ko: "부재 {text!r}을(를) 알 수 없습니다"}
no_member: {en: names no member, ko: 부재가 적혀 있지 않습니다}
unknown_location: {en: "unknown location {text!r}", ko: "위치 {text!r}을(를) 알 수 없습니다"}
no_location: {en: names no location, ko: 위치가 적혀 있지 않습니다}
range_or_part: {en: "{text!r} could be a range or a numbered part; write {first}-{last} or {first}", ko: "{text!r}은(는) 구간일 수도, 세부 번호일 수도 있습니다. {first}-{last} 또는 {first}(으)로 적으십시오"}
unknown_defect: {en: "unknown defect {text!r} on the {member}", ko: "{member}의 손상 {text!r}을(를) 알 수 없습니다"}
add_word: {en: Or add the word to your vocabulary file., ko: 또는 그 말을 사용자 용어 파일에 추가하십시오.}
unknown_term: {en: "{text!r} is not a word that this column takes", ko: "{text!r}은(는) 이 열에 쓸 수 없는 말입니다"}
contradiction: {en: "{text!r} says that there is no defect, but the row has sizes", ko: "{text!r}은(는) 손상이 없다는 뜻인데 규모가 적혀 있습니다"}
zero: {en: "{text!r} has a quantity of zero. Give its size, or write 'none'.", ko: "{text!r}의 물량이 0입니다. 규모를 적거나 '이상없음'으로 고치십시오."}
clear_one: {en: Clear one of them., ko: 둘 중 하나를 지우십시오.}
repaired_unclear: {en: "{text!r} does not say whether it is repaired", ko: "{text!r}(으)로는 보수 여부를 알 수 없습니다"}
yes_or_no: {en: Write yes or no., ko: "'보수완료' 또는 '미보수'로 적으십시오."}
test_letter: {en: "a material test is graded a to e, and not {text!r}", ko: "재료시험의 등급은 a~e이며 {text!r}은(는) 쓸 수 없습니다"}
number_or_blank: {en: "Write a number, or leave it blank.", ko: 숫자를 적거나 비워 두십시오.}
no_size: {en: "{text!r} gives no size", ko: "{text!r}에서 규모를 읽을 수 없습니다"}
size_forms: {en: "Write 0.5×0.3, 0.2mm×3m or 4m2.", ko: "0.5×0.3, 0.2mm×3m, 4m2처럼 적으십시오."}
too_large: {en: "{number:figures} is too large", ko: "{number:figures}은(는) 너무 큰 값입니다"}
check_unit: {en: Check its unit., ko: 단위를 확인하십시오.}
other_unit: {en: "is in {unit}, where {wanted} is expected", ko: "단위가 {wanted}이어야 하는데 {unit}입니다"}
negative: {en: "{text!r} is negative", ko: "{text!r}은(는) 음수입니다"}
no_such_column: {en: "a sheet has no column called {name!r}", ko: "조사표에 {name!r}(이)라는 열은 없습니다"}
not_a_pair: {en: "{text!r} does not give a word and its meaning", ko: "{text!r}에 말과 그 뜻이 함께 적혀 있지 않습니다"}
write_pair: {en: "Write both, as in 값1=length.", ko: "값1=length처럼 적으십시오."}
own_sheet: {en: "is one of the bridge's own sheets, and would be overwritten", ko: "이 교량의 조사표여서 덮어쓸 수 없습니다"}
keep_inspection: {en: "Choose another name, so that the inspection is kept.", ko: 점검 기록이 지워지지 않도록 다른 이름을 쓰십시오.}
form_exists: {en: "exists already, and may be filled in", ko: 이미 있으며 작성된 조사표일 수 있습니다}
or_overwrite: {en: "Choose another name, or give --overwrite.", ko: 다른 이름을 쓰거나 --overwrite를 주십시오.}
lone_sheet: {en: "is a sheet with no {file} beside it", ko: "같은 폴더에 {file}이(가) 없는 조사표입니다"}
name_folder: {en: Name its bridge's folder with --bridge., ko: --bridge로 교량의 폴더를 지정하십시오.}
no_saved_value: {en: is a formula that was saved without its value, ko: 계산값 없이 저장된 수식입니다}
