# Errors and warnings: costs.
needs_other:
  en: "'members' needs an entry {other!r}, for kinds that are not listed"
  ko: "'members'에는 목록에 없는 부재를 위한 {other!r} 항목이 필요합니다"
needs_letters:
  en: "'letters' needs one entry for each of A, B, C, D and E"
  ko: "'letters'에는 A, B, C, D, E 항목이 하나씩 필요합니다"
must_not_fall:
  en: "in 'letters', {name!r} must not fall from A to E"
  ko: "'letters'의 {name!r}은(는) A에서 E로 가면서 작아지면 안 됩니다"
unknown_name:
  en: "unknown name {name!r}"
  ko: "알 수 없는 이름 {name!r}입니다"
no_steel_girder:
  en: "an lcc file describes a steel girder, and a bridge of type {type} has none"
  ko: "lcc 파일은 강거더용인데 {type} 형식 교량에는 강거더가 없습니다"
remove_lcc:
  en: "Remove 'lcc:', or change 'type'."
  ko: "'lcc:'를 지우거나 'type'을 바꾸십시오."
relative_to_folder:
  en: "Files are named relative to the bridge's folder."
  ko: "파일은 교량 폴더 기준의 상대 경로로 씁니다."
no_file:
  en: "there is no file {name!r}"
  ko: "{name!r} 파일이 없습니다"
other_spans:
  en: "the spans of {name}, {value} m, are not this bridge's"
  ko: "{name}의 경간({value} m)이 이 교량과 다릅니다"
correct_spans:
  en: "Correct 'spans_m' in one of the two files."
  ko: "두 파일 중 하나의 'spans_m'을 고치십시오."
one_basis:
  en: "give exactly one of 'per_m2', 'per_m', 'each' and 'share'"
  ko: "'per_m2', 'per_m', 'each', 'share' 중 하나를 쓰십시오"
no_rate:
  en: "there is no rate of exchange from {source} to {currency}"
  ko: "{source}에서 {currency}(으)로의 환율이 없습니다"
give_rate:
  en: Give 'exchange_rate:', the price of one {currency} in {source}.
  ko: "'exchange_rate:'에 1 {currency}당 {source} 금액을 쓰십시오."
unknown_unit:
  en: "{unit!r} is not a unit of quantity"
  ko: "{unit!r}은(는) 물량 단위가 아닙니다"
use_units:
  en: "Use m2, m or each."
  ko: "㎡, m, 개소 중 하나를 쓰십시오."
no_price:
  en: "has no price above 0"
  ko: "0보다 큰 단가가 없습니다"
priced_twice:
  en: "{method!r} has another price in an earlier row"
  ko: "{method!r}의 다른 단가가 앞 행에 있습니다"
keep_one:
  en: "Keep one of the two."
  ko: "둘 중 하나만 남기십시오."
no_method:
  en: has no repair method that is in knowledge_base/repairs.yaml
  ko: knowledge_base/repairs.yaml에 있는 보수 공법이 하나도 없습니다
