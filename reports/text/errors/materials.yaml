# Faults in a table of material tests, and in a scour survey.
test: {en: "unknown test {word!r}", ko: "{word!r}은(는) 알 수 없는 시험입니다"}
member: {en: "unknown member {word!r}", ko: "{word!r}은(는) 알 수 없는 부재입니다"}
unit: {en: "{unit!r} is not a unit of this test", ko: "{unit!r}은(는) 이 시험의 단위가 아닙니다"}
keep_apart: {en: "Separate the readings with spaces.", ko: 측정값은 공백으로 구분하십시오.}
out_of_range: {en: "{value} is outside {low:size} to {high:size}", ko: "{value}은(는) {low:size}~{high:size} 범위를 벗어납니다"}
check_unit: {en: "Check it, or name its unit in a column 'unit'.", ko: "값을 확인하거나 '단위' 열에 단위를 적으십시오."}
one_number: {en: holds more than one number, ko: 숫자가 둘 이상 있습니다}
no_readings: {en: the test has no readings, ko: 측정값이 없습니다}
depths: {en: "there are {depths} depths for {readings} readings", ko: "측정값은 {readings}개인데 채취 깊이는 {depths}개입니다"}
yes_or_no: {en: "{word!r} is neither yes nor no", ko: "{word!r}은(는) '유' 또는 '무'가 아닙니다"}
no_cover: {en: a carbonation test needs the cover, ko: 탄산화 시험에는 피복두께가 필요합니다}
give_cover:
  en: "Fill in the column 'cover', or add a cover test of the same member."
  ko: "'피복두께' 열을 채우거나 같은 부재의 철근탐사 결과를 추가하십시오."
no_support: {en: "this bridge has no support {location!r}", ko: "이 교량에는 {location!r} 지점이 없습니다"}
scour_levels: {en: "give top_m, bottom_m and bed_m together", ko: "top_m, bottom_m, bed_m을 함께 적어야 합니다"}
scour_upside_down: {en: top_m must be above bottom_m, ko: top_m은 bottom_m보다 높아야 합니다}
scour_incomplete:
  en: "give 'protection', and either exposed_percent or top_m, bottom_m and bed_m"
  ko: "'protection'과 함께 exposed_percent 또는 top_m, bottom_m, bed_m을 적어야 합니다"
