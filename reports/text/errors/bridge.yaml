# Errors: a bridge's description, its members and its type.
unknown_type: {en: "unknown type of bridge {name!r}", ko: "알 수 없는 교량 형식입니다: {name!r}"}
inspected_early: {en: "'inspected' ({inspected}) is before 'built' ({built})", ko: "점검일 'inspected'({inspected})가 준공 연도 'built'({built})보다 앞섭니다"}
not_defined: {en: "{word!r} is not defined", ko: "{word!r}이(가) 정의되어 있지 않습니다"}
type_cycle: {en: "the types form a cycle: {cycle}", ko: "교량 형식이 서로를 참조합니다: {cycle}"}
is_missing: {en: "is missing", ko: "항목이 없습니다"}
add_or_like: {en: "Add '{key}:', or 'like:' with a type that has it.", ko: "'{key}:' 항목을 넣거나, 그 항목이 있는 형식을 'like:'로 지정하십시오."}
bad_path: {en: "a path is 'M x y', then any of 'M x y', 'L x y' and 'Q x y x y', with numbers up to 40", ko: "경로는 'M x y'로 시작하고 'M x y', 'L x y', 'Q x y x y'로 이어지며, 숫자는 40 이하여야 합니다"}
bad_spans: {en: "{spans!r} is not a span or a run of spans. Write S3, or S1-S4", ko: "{spans!r}은(는) 경간 또는 경간 범위가 아닙니다. S3 또는 S1-S4와 같이 쓰십시오"}
segment_beyond: {en: "the segment {spans} goes past the last span, S{count}", ko: "{spans} 구간이 마지막 경간 S{count}을(를) 넘습니다"}
segments_overlap: {en: "{span} is in two segments", ko: "{span} 경간이 두 구간에 속해 있습니다"}
no_pylon_there: {en: "{support!r} cannot carry a pylon: it is not a support, or this type of bridge has no pylons", ko: "{support!r}은(는) 주탑이 있는 형식의 지점이 아닙니다"}
not_numbered: {en: "there is no numbered member {name!r} here", ko: "번호를 매기는 부재 중에 {name!r}이(가) 없습니다"}
no_material: {en: "there is no structural member {name!r} here", ko: "구조 부재 중에 {name!r}이(가) 없습니다"}
no_member: {en: "this bridge has no {member!r}", ko: "이 교량에는 {member!r} 부재가 없습니다"}
check_type:
  en: "Its members are: {members}. If that is wrong, check 'type', 'spans_m' and 'absent' in bridge.yaml."
  ko: "이 교량의 부재는 다음과 같습니다: {members}. 실제와 다르면 bridge.yaml의 'type', 'spans_m', 'absent'를 확인하십시오."
not_there: {en: "there is no {member} at {location!r}", ko: "{location!r}에는 {member} 부재가 없습니다"}
no_unit: {en: "there is no {member} {unit} at {location}", ko: "{location}에는 {member} {unit} 부재가 없습니다"}
unit_range: {en: "They are numbered {first} to {last}, by 'girders' or 'units' in bridge.yaml.", ko: "bridge.yaml의 'girders' 또는 'units'에 따르면 {first}~{last}입니다."}
not_a_member: {en: "{entry!r} is not a member of this bridge", ko: "{entry!r}은(는) 이 교량의 부재가 아닙니다"}
essential: {en: "a bridge of this type must have its {members}", ko: "이 형식의 교량에 반드시 있는 부재입니다: {members}"}
choose_type:
  en: "Choose another type. If the member exists but was not seen, take it out of 'absent', and give it no row in the sheet."
  ko: "다른 형식을 고르십시오. 점검하지 못한 부재는 행을 적지 않으면 됩니다."
size_unknown: {en: "the size of a {member} is not known", ko: "{member} 부재의 크기를 알 수 없습니다"}
add_size: {en: "Give it a 'size' or a 'like' in knowledge_base/members.yaml.", ko: "knowledge_base/members.yaml에서 그 부재에 'size' 또는 'like'를 지정하십시오."}
