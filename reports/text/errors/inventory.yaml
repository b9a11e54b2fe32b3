# Errors and headings: inventories of many bridges.
row: {en: "{file}, row {row}", ko: "{file}, {row}행"}
record: {en: "{file}, record {row}", ko: "{file}, {row}번째 기록"}
no_file: {en: "name at least one file", ko: "파일을 하나 이상 지정하십시오"}
not_a_year: {en: "{year} is not a year", ko: "{year}은(는) 연도가 아닙니다"}
four_digits: {en: "Give all four digits.", ko: "네 자리로 쓰십시오."}
no_rows: {en: "has no rows below its header", ko: "머리글 아래에 행이 없습니다"}
no_ratings: {en: "has no column of ratings", ko: "등급 열이 없습니다"}
head_rating: {en: "Add a column 'rating', beside 'bridge', 'built' and 'year'.", ko: "'교량', '준공연도', '점검연도' 열과 함께 '등급' 열을 두십시오."}
no_primary: {en: "is an SNBI table without the condition ratings", ko: "상태 등급이 없는 SNBI 표입니다"}
add_primary: {en: "Give the primary table too, which has B.C.01 to B.C.04.", ko: "B.C.01~B.C.04가 있는 기본 표도 함께 지정하십시오."}
lacks_items: {en: "lacks the items {items}", ko: "{items} 항목이 없습니다"}
export_ratings: {en: "Export it with the ratings of the deck, superstructure, substructure and culvert.", ko: "바닥판, 상부구조, 하부구조, 암거의 등급을 포함하여 내보내십시오."}
is_on_scale: {en: "is on the scale {scale}", ko: "{scale} 척도의 자료입니다"}
leave_scale_out: {en: "Leave --scale out.", ko: "--scale을 빼십시오."}
other_kind: {en: "is not of the same kind and scale as {first}", ko: "{first}와(과) 종류 또는 척도가 다릅니다"}
one_at_a_time: {en: "Read them one at a time.", ko: "하나씩 읽으십시오."}
unknown_unit: {en: "has the unknown unit {unit!r}", ko: "단위 {unit!r}을(를) 알 수 없습니다"}
state_unit: {en: "State {unit}, or no unit.", ko: "단위를 {unit}(으)로 쓰거나 생략하십시오."}
fits_few: {en: "only {held:num} of its {total:num} ratings are on the scale {scale} (these are not: {others})", ko: "등급 {total:num}건 중 {held:num}건만 {scale} 척도에 맞습니다(맞지 않는 값: {others})"}
mend_or_scale: {en: "Correct them, or give their scale with --scale.", ko: "값을 고치거나 --scale로 척도를 지정하십시오."}
several_scales: {en: "its ratings ({ratings}) could be on the scales {scales}", ko: "등급({ratings})이 여러 척도({scales})에 해당할 수 있습니다"}
no_scale: {en: "its ratings ({ratings}) are on no known scale", ko: "등급({ratings})이 알려진 척도에 맞지 않습니다"}
give_scale: {en: "Give --scale: {scales}, or the states from best to worst (new,worn,bad).", ko: "--scale에 {scales} 중 하나를 주거나, 좋은 상태부터 나열하십시오(new,worn,bad)."}
ages_no_year: {en: "has several ages of one bridge, but no year", ko: "한 교량에 공용연수가 여러 개이나 연도가 없습니다"}
add_year: {en: "Add 'year' or 'built'.", ko: "'점검연도' 또는 '준공연도' 열을 추가하십시오."}
whole_age:
  en: "is not a whole age from 0 to {oldest}"
  ko: "0 이상 {oldest} 이하의 정수가 아닙니다"
off_scale:
  en: "is not between {low:figures} and {high:figures}, the ends of the scale {name}"
  ko: "{name} 척도의 범위({low:figures}~{high:figures})를 벗어납니다"
mend_or_give_scale:
  en: "Correct it, or give --scale."
  ko: "값을 고치거나 --scale을 지정하십시오."
improves:
  en: "has ratings that improve with age, if they are on the scale {name}"
  ko: "{name} 척도에서는 공용연수가 늘수록 상태가 좋아집니다"
own_scale:
  en: Name the right scale with --scale.
  ko: "--scale로 이 자료의 척도를 지정하십시오."
bad_count:
  en: "is negative, or too great for a count"
  ko: "음수이거나 개수로는 너무 큽니다"
not_on_scale:
  en: "is not on the scale {name}"
  ko: "{name} 척도에 없는 등급입니다"
not_a_pattern:
  en: "is not a regular expression ({error})"
  ko: "정규식이 아닙니다({error})"
give_to_fit:
  en: Use it with 'deterioration fit' instead.
  ko: "'deterioration fit'에 사용할 수 있습니다."
by_age:
  en: "holds ratings by age, not bridges"
  ko: "교량 목록이 아니라 공용연수별 등급입니다"
worst_negative:
  en: "'worst' must be 0 or more"
  ko: "'worst'는 0 이상이어야 합니다"
rows: {en: "Rows: {read:num} read, {used:num} used", ko: "읽은 행 {read:num}건, 사용한 행 {used:num}건"}
set_aside: {en: "  {count:num} set aside: {why} (first: {first})", ko: "  {count:num}건 제외: {why}(첫 위치: {first})"}
bridges: {en: "Bridges: {count:num}", ko: "교량 {count:num}개소"}
inspected: {en: "inspected {first} to {last}", ko: "점검 {first}~{last}년"}
mean_age: {en: "mean age {age:num} years", ko: "평균 공용연수 {age:num}년"}
health:
  en: "Health index: mean {mean:num1}, lowest {lowest:num1}"
  ko: "건전도 지수: 평균 {mean:num1}, 최저 {lowest:num1}"
statuses: {en: "Where stated: {states}", ko: "통행 상태가 기재된 교량: {states}"}
open: {en: "{count:num} open", ko: "통행 {count:num}개소"}
posted: {en: "{count:num} posted", ko: "중량 제한 {count:num}개소"}
closed: {en: "{count:num} closed", ko: "폐쇄 {count:num}개소"}
poor_unrestricted:
  en: "Poor, and not known to be posted or closed: {count:num}"
  ko: "불량이면서 중량 제한이나 폐쇄가 확인되지 않은 교량: {count:num}개소"
scour:
  en: "Scour critical: {count:num} (not appraised or not stated: {unknown:num})"
  ko: "세굴 위험 교량: {count:num}개소(미평가·미기재 {unknown:num}개소)"
heading_class: {en: "class", ko: "구분"}
heading_bridges: {en: "bridges", ko: "교량 수"}
heading_share: {en: "share", ko: "비율"}
heading_area: {en: "deck area, m²", ko: "교면적(m²)"}
heading_unrated: {en: "unrated", ko: "등급 없음"}
heading_worst: {en: "The worst", ko: "상태가 나쁜 교량"}
heading_each: {en: "Each bridge", ko: "교량별 현황"}
heading_id: {en: "id", ko: "번호"}
heading_name: {en: "name", ko: "교량명"}
heading_condition: {en: "condition", ko: "상태"}
heading_rating: {en: "rating", ko: "등급"}
heading_health_index: {en: "health index", ko: "건전도 지수"}
heading_index: {en: "index", ko: "지수"}
heading_built: {en: "built", ko: "준공"}
heading_year: {en: "year", ko: "점검 연도"}
heading_status: {en: "status", ko: "통행"}
heading_traffic: {en: "traffic", ko: "교통량"}
heading_deck: {en: "deck", ko: "바닥판"}
heading_superstructure: {en: "superstructure", ko: "상부구조"}
heading_substructure: {en: "substructure", ko: "하부구조"}
heading_culvert: {en: "culvert", ko: "암거"}
heading_doubtful: {en: "may be poor", ko: "불량 의심"}
is_a_sheet: {en: "is one bridge's inspection sheet, not a list of bridges", ko: "교량 목록이 아니라 한 교량의 조사표입니다"}
name_its_folder:
  en: "Use 'assess' or 'bridges import' with the bridge's folder."
  ko: "교량 폴더를 'assess'나 'bridges import'에 지정하십시오."
inspected_in: {en: "inspected in {first}", ko: "점검 {first}년"}
