# Errors: national schemes, and the Korean guideline.
unknown: {en: "unknown scheme {name!r}", ko: "알 수 없는 평가 체계입니다: {name!r}"}
no_edition: {en: "there is no edition of {year}", ko: "{year}년판은 없습니다"}
no_earlier_edition: {en: "there is no earlier edition of {year}", ko: "이보다 앞선 {year}년판이 없습니다"}
no_lanes:
  en: "the parts are averaged by length × lanes, but {names} gives no lanes"
  ko: "본교·램프교 등은 연장 × 차로로 합산하는데 {names}에 차로 수가 없습니다"
add_lanes: {en: "Add 'lanes:'.", ko: "'lanes:'를 입력하십시오."}
carbonation_needs: {en: "give depth_mm and cover_mm, or a grade", ko: "depth_mm과 cover_mm, 또는 등급을 입력하십시오"}
chloride_needs: {en: "give kg_m3, or a grade", ko: "kg_m3 또는 등급을 입력하십시오"}
unknown_name: {en: "unknown name {name!r}", ko: "알 수 없는 이름입니다: {name!r}"}
no_column: {en: "the guideline has no weights for a {type}", ko: "세부지침에 {type} 형식의 가중치가 없습니다"}
name_column: {en: "Name its weights in 'statutory: weights:', or choose 'scheme: none'.", ko: "'statutory: weights:'에 가중치를 지정하거나 'scheme: none'을 쓰십시오."}
no_weight: {en: "the weights {column!r} leave out these load-bearing members, so their damage would count for nothing: {members}", ko: "{column!r} 가중치에는 다음 주요 부재의 항목이 없어 그 손상이 등급에 반영되지 않습니다: {members}"}
give_weight: {en: "Choose other weights in 'statutory: weights:'. For a member of your own, add 'like: girder' or another kind in members.yaml.", ko: "'statutory: weights:'에서 다른 가중치를 고르십시오. 직접 추가한 부재라면 members.yaml에 'like: girder' 등을 지정하십시오."}
not_adjustable: {en: "major defect {item} at {place} is scour or uneven settlement, which cannot be set aside", ko: "{place}의 중대한 결함 {item}번은 세굴 또는 부등침하이므로 조정할 수 없습니다"}
remove_entry: {en: "Remove the entry.", ko: "그 항목을 지우십시오."}
