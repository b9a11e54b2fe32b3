# Errors and warnings: deterioration.
is_an_input:
  en: is one of the inputs, and would be overwritten
  ko: "입력 파일 중 하나입니다"
name_another:
  en: "Name another file."
  ko: "다른 파일 이름을 지정하십시오."
weight_needs_prior:
  en: "--weight is the weight of a prior model, so it needs --prior"
  ko: "가중치를 쓰려면 사전 모델(--prior)이 필요합니다"
unknown_method:
  en: "unknown method {method!r}"
  ko: "알 수 없는 추정 방법 {method!r}입니다"
use_method:
  en: "Use likelihood or curve."
  ko: "likelihood 또는 curve를 사용하십시오."
policy_needs_state:
  en: "a repair policy needs the state to repair at (--repair-at)"
  ko: "보수 정책에는 보수할 등급(--repair-at)이 필요합니다"
policy_needs_effect:
  en: "give --repair-to or --repair-gain, to say what a repair does"
  ko: "--repair-to와 --repair-gain 중 하나로 보수 효과를 지정해야 합니다"
repair_must_gain:
  en: "a repair at {at} must lead to a better state"
  ko: "{at} 등급에서의 보수는 더 좋은 등급으로 이어져야 합니다"
give_budget: {en: "Give the money for one year, such as 50000000.", ko: "50000000처럼 한 해의 예산을 지정하십시오."}
not_a_budget:
  en: "{budget:figures} is not a budget: it is below 0, or too large"
  ko: "{budget:figures}은(는) 0보다 작거나 너무 큽니다"
not_plan_years:
  en: "{years} is not a whole number from 1 to {most_years}"
  ko: "{years}은(는) 1부터 {most_years} 사이의 정수가 아닙니다"
not_negative:
  en: "must be 0 or more"
  ko: "0 이상이어야 합니다"
plan_suffixes:
  en: "End the name with .pdf, .html, .xlsx or .geojson."
  ko: "이름을 .pdf, .html, .xlsx 또는 .geojson으로 끝내십시오."
plan_name: {en: "does not have the ending of a plan's format", ko: "계획 파일 형식의 확장자가 아닙니다"}
nothing_to_plan:
  en: "holds no bridge to plan for"
  ko: "계획할 교량이 없습니다"
import_first:
  en: Import some bridges first.
  ko: "먼저 교량을 가져오십시오."
database_alone:
  en: "Give it alone, with no other file, --scale or --year."
  ko: "다른 파일, --scale, --year 없이 단독으로 지정하십시오."
database_as_it_stands:
  en: a database cannot be combined with other inputs
  ko: 데이터베이스는 다른 입력과 함께 쓸 수 없습니다
no_curve:
  en: "there is no rating curve for {member!r}"
  ko: "{member!r}의 성능등급 곡선이 없습니다"
member_or_fit:
  en: "give either --member or --fit"
  ko: "--member와 --fit 중 하나만 지정해야 합니다"
write_shares: {en: "Write B=0.7,C=0.3.", ko: "B=0.7,C=0.3과 같이 적으십시오."}
not_a_share:
  en: "{part!r} is not a state and its share"
  ko: "{part!r}은(는) 등급과 비율의 쌍이 아닙니다"
name_model_in_folder:
  en: "Name a model file in the bridge's folder, or one of: {shipped}."
  ko: "교량 폴더 안의 모델 파일이나 다음 중 하나를 지정하십시오: {shipped}."
no_model:
  en: "there is no model {name!r}"
  ko: "{name!r} 모델이 없습니다"
no_member_kind:
  en: is not a kind of member
  ko: "부재 종류가 아닙니다"
curve_needs_ages:
  en: "a rating curve needs ratings at three or more ages after 0"
  ko: "성능등급 곡선에는 0년 이후 세 개 이상 공용연수의 등급이 필요합니다"
trucks_and_stress:
  en: "give trucks_per_day and stress_range_mpa together"
  ko: "trucks_per_day와 stress_range_mpa는 함께 지정해야 합니다"
ratings_must_rise:
  en: "'ratings' must rise with the performance"
  ko: "'ratings'는 성능과 함께 커져야 합니다"
too_much_steel:
  en: "has more steel than can yield, because the concrete would crush first"
  ko: "철근이 너무 많아 철근이 항복하기 전에 콘크리트가 압괴됩니다"
check_bars:
  en: "Check the bars' count and the units."
  ko: "철근 개수와 단위를 확인하십시오."
give_histories:
  en: "Give a table with several years for each bridge, or several years' NBI files."
  ko: "교량마다 여러 해의 등급이 있는 표나 여러 해의 NBI 파일을 지정하십시오."
no_histories:
  en: "holds no rating histories"
  ko: "등급 이력이 없습니다"
nothing_to_test:
  en: "has nothing to fit up to {until}, or nothing to score after it"
  ko: "{until}년까지 추정할 자료가 없거나 그 이후에 평가할 자료가 없습니다"
records_run:
  en: "Its records run from {first} to {last}."
  ko: "기록은 {first}년부터 {last}년까지 있습니다."
no_fall_with_age:
  en: "the ratings do not fall with age, so they give no repair cycle"
  ko: "등급이 공용연수에 따라 하락하지 않아 보수 주기를 구할 수 없습니다"
one_rating: {en: "It has only one rating for each bridge, with no components.", ko: "교량마다 등급이 하나뿐인 자료입니다."}
no_component:
  en: has no ratings for the component {component!r}
  ko: "{component!r} 부재의 등급이 없습니다"
fit_needs:
  en: "A fit needs ratings with their year and the year built (see --year)."
  ko: "추정에는 등급과 점검 연도, 준공연도가 필요합니다(--year 참조)."
elements_need_ages:
  en: "Element data hold no year built: add the state's NBI file, or another year's XML."
  ko: "부재 자료에는 준공연도가 없습니다. 해당 주의 NBI 파일이나 다른 연도의 XML을 함께 지정하십시오."
no_row_to_fit:
  en: "has no row that can be fitted{reasons}"
  ko: "추정에 쓸 수 있는 행이 없습니다{reasons}"
nothing_to_group:
  en: It has no column to group by.
  ko: "구분에 쓸 항목이 없는 자료입니다."
cannot_group:
  en: "the inventory cannot be grouped by {by!r}"
  ko: "이 자료는 {by!r} 기준으로 구분할 수 없습니다"
prior_needs_ages:
  en: "the prior depends on age, and the ratings have no year built"
  ko: "사전 모델은 공용연수에 따라 달라지는데 자료에 준공연도가 없습니다"
other_scale:
  en: "is on the scale {scale}, and the model on {model}"
  ko: "자료의 척도는 {scale}인데 모델의 척도는 {model}입니다"
fit_on_scale:
  en: "Fit a model on that scale."
  ko: "그 척도로 모델을 추정하십시오."
no_rated_bridge:
  en: "holds no rated bridge"
  ko: "등급이 있는 교량이 없습니다"
impossible_size:
  en: "has an impossible size or traffic"
  ko: "규모나 교통량이 있을 수 없는 값입니다"
correct_or_blank:
  en: "Correct it, or leave it blank."
  ko: "값을 고치거나 비워 두십시오."
fit_or_leave_out:
  en: "Fit a model on that scale, or leave --model out."
  ko: "그 척도로 모델을 추정하거나 --model을 빼십시오."
add_currency:
  en: "{known} Or add it to 'currencies' in knowledge_base/planning.yaml."
  ko: "{known} 또는 knowledge_base/planning.yaml의 'currencies'에 추가하십시오."
no_prices:
  en: "there are no prices in {wanted!r}"
  ko: "{wanted!r} 통화의 단가가 없습니다"
no_interval:
  en: every pair of inspections has a repair or a rebuilding between them, so there is no decline to fit
  ko: "보수나 개축이 없는 점검 간격이 없어 추정할 수 없습니다"
unsettled:
  en: the fit did not converge; try wider age bands (--band-years)
  ko: 추정이 수렴하지 않았습니다. 공용연수 구간(--band-years)을 넓혀 보십시오
not_grouped:
  en: This model has no groups. Leave the group out.
  ko: "구분별로 추정한 모델이 아닙니다. 구분을 지정하지 마십시오."
no_group:
  en: "the model {name} has no group {group!r}"
  ko: "{name} 모델에 {group!r} 구분이 없습니다"
matrix_or_stay:
  en: "give either 'matrix' or 'stay'"
  ko: "'matrix'와 'stay' 중 하나만 지정해야 합니다"
not_square:
  en: "the matrix must be square"
  ko: "행렬은 정사각이어야 합니다"
row_sum:
  en: "each row of the matrix must add up to 1"
  ko: "행렬의 각 행은 합이 1이어야 합니다"
no_rise: {en: "a rating cannot rise in this matrix: put 0 below the diagonal", ko: "등급은 상승할 수 없습니다. 대각선 아래는 0이어야 합니다"}
unordered:
  en: "the matrix gives a worse state a better future than the state above it"
  ko: "어떤 등급의 장래가 바로 위 등급보다 좋습니다"
evidence_size:
  en: "'evidence' needs one number, or one for each state"
  ko: "'evidence'에는 숫자 하나 또는 등급마다 하나씩이 필요합니다"
band_ages:
  en: "the bands' from_age must start at 1 and rise"
  ko: "구간의 from_age는 1에서 시작하여 커져야 합니다"
matrix_size:
  en: "each 'matrix' needs {size} rows, and each 'stay' {falls} numbers"
  ko: "'matrix'에는 {size}개 행이, 'stay'에는 {falls}개 숫자가 필요합니다"
spell_scale:
  en: "{name} Or list distinct states, best first: new,worn,bad."
  ko: "{name} 또는 서로 다른 등급을 좋은 것부터 나열하십시오: new,worn,bad."
unknown_scale:
  en: "unknown scale {name!r}"
  ko: "알 수 없는 척도 {name!r}입니다"
name_model:
  en: "Name a model file, or one of: {shipped}."
  ko: "모델 파일이나 다음 중 하나를 지정하십시오: {shipped}."
not_a_model: {en: "is neither a model file nor the name of a shipped model", ko: "모델 파일도, 기본 모델의 이름도 아닙니다"}
state_names:
  en: "each state needs a name of its own"
  ko: "등급마다 서로 다른 이름이 필요합니다"
one_for_each_state:
  en: "values, classes and equivalents need one entry for each state"
  ko: "values, classes, equivalents에는 등급마다 값이 하나씩 필요합니다"
values_in_order:
  en: "the values must fall, or rise, from each state to the next"
  ko: "values는 등급 순서대로 계속 작아지거나 커져야 합니다"
equivalents_fall:
  en: "the equivalents must fall from each state to the next"
  ko: "equivalents는 등급 순서대로 작아져야 합니다"
poor_state:
  en: "'poor' must name one of the states after the first"
  ko: "'poor'는 첫 등급이 아닌 등급이어야 합니다"
not_a_rating:
  en: "{state!r} is not a rating on the scale {name}"
  ko: "{state!r}은(는) {name} 척도의 등급이 아닙니다"
shares:
  en: "the shares of a rating must be 0 or more, and not all 0"
  ko: "등급별 비율은 0 이상이어야 하며 모두 0일 수 없습니다"
prior_scale:
  en: "the prior is on the scale {prior}, and the ratings on {scale}"
  ko: "사전 모델의 척도는 {prior}인데 자료의 척도는 {scale}입니다"
cuts:
  en: "'cuts' needs one number for each state but the last, falling within 0 to 100"
  ko: "'cuts'에는 마지막을 제외한 등급마다 0~100 사이에서 점점 작아지는 값이 하나씩 필요합니다"
wrote: {en: "Wrote {path}", ko: "{path} 파일을 저장했습니다"}
not_numbers: {en: "must be a list of numbers, or a table of them", ko: "숫자의 목록이나 표여야 합니다"}
record_sizes:
  en: "each list needs a number for each of the {levels} levels, or for each of the {knots} ages"
  ko: "각 목록에는 {levels}개 수준 또는 {knots}개 공용연수마다 숫자가 하나씩 필요합니다"
record_values:
  en: "the levels must be in order, and each chance between 0 and 1"
  ko: "수준은 순서대로여야 하고 확률은 0과 1 사이여야 합니다"
record_move:
  en: "the move {kind!r} leads the wrong way, has a row that does not add up to 1, or lacks a factor's effect"
  ko: "{kind} 이동의 방향이 틀렸거나, 합이 1이 아닌 행이 있거나, 빠진 요인 효과가 있습니다"
record_scale:
  en: "the levels of 'by_record' do not match the scale"
  ko: "'by_record'의 수준이 척도와 맞지 않습니다"
repairs_size:
  en: "give 'restores' with {size} rows of {size} numbers, and in every band 'repair' with {size} chances; or give neither"
  ko: "'restores'에 숫자 {size}개짜리 행 {size}개를, 모든 구간의 'repair'에 확률 {size}개를 지정하거나 둘 다 빼야 합니다"
restores:
  en: "in 'restores', each row after the first must add up to 1 and lead only to better states. The best state must have no repair"
  ko: "'restores'의 첫 행을 제외한 각 행은 합이 1이고 더 좋은 등급으로만 이어져야 하며, 최상 등급에는 보수가 없어야 합니다"
doubt_size: {en: "'doubt' needs {falls} numbers", ko: "'doubt'에는 숫자 {falls}개가 필요합니다"}
no_upkeep:
  en: the model {name} holds no repairs, so it cannot forecast with usual upkeep
  ko: "{name} 모델에는 보수 정보가 없어 통상 유지관리 시의 장래를 예측할 수 없습니다"
learn_upkeep:
  en: "Fit it to rating histories, which show the repairs; or state a policy with --repair-at."
  ko: "보수가 드러나는 등급 이력으로 추정하거나 --repair-at으로 보수 정책을 지정하십시오."
unknown_upkeep: {en: "unknown upkeep {upkeep!r}", ko: "알 수 없는 유지관리 방식 {upkeep}입니다"}
use_upkeep: {en: "Use none or usual.", ko: "none 또는 usual을 사용하십시오."}
each_needs_bridges:
  en: "holds counts or elements, and not one rating for each bridge"
  ko: "교량별 등급이 아니라 개수나 부재 자료입니다"
leave_each_out: {en: "Leave --each out.", ko: "--each를 빼십시오."}
plot_name: {en: "does not have the ending of a picture's format", ko: "그림 형식의 확장자가 아닙니다"}
