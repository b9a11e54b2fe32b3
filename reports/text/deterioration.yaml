# Where a model came from.
source_histories:
  en: "Fitted {method} to the rating histories of {bridges:num} bridges in {files}."
  ko: "{files}의 교량 {bridges:num}개소 등급 이력에서 {method} 추정함."
source_snapshot:
  en: "Fitted {method} to the ratings by age of {bridges:num} bridges in {files}, a snapshot that holds only survivors and repaired bridges."
  ko: "{files}의 교량 {bridges:num}개소 공용연수별 등급에서 {method} 추정함. 현존 교량과 보수된 교량만 담긴 단년도 자료임."
source_curve:
  en: "Fitted to the performance curve in {files}."
  ko: "{files}의 성능곡선에 맞추어 추정함."
source_section:
  en: "Fitted to the computed performance of the concrete section “{name}” in {file}."
  ko: "{file}의 콘크리트 단면 「{name}」에 대한 정량평가 성능곡선에 맞추어 추정함."
source_until: {en: "Inspections up to {value}.", ko: "{value}년까지의 점검 결과를 사용함."}
source_component: {en: "Component: {value}.", ko: "대상 부재: {value}."}
source_assumed_age:
  en: "The file has no ages: all were assumed to be {value} years, so the pace is assumed, not measured."
  ko: "자료에 공용연수가 없어 모두 {value}년으로 가정함. 열화 속도는 측정값이 아니라 가정에 따른 값임."
source_updated:
  en: "{update} That fit updates this prior: {prior}"
  ko: "{update} 이 결과로 다음 사전분포를 갱신함: {prior}"
method_likelihood: {en: by maximum likelihood, ko: 최우추정법으로}
method_curve: {en: through the mean rating, ko: 평균등급 곡선에 맞추어}
and: "{first} {second}"

survivors:
  en: "A one-year snapshot holds only survivors and repaired bridges: the worst have been repaired or removed. A model fitted to it understates deterioration, most of all at old ages. Fit histories where you have them."
  ko: "단년도 자료에는 현존 교량과 보수된 교량만 있고, 상태가 나빴던 교량은 이미 보수되거나 철거되었음. 따라서 열화 속도, 특히 노후 교량의 열화 속도를 과소평가함. 등급 이력이 있으면 이력으로 추정할 것."
no_ages:
  en: "Most records have no year built, so the model is the same at every age."
  ko: "대부분의 기록에 준공연도가 없어 공용연수를 구분하지 않는 모델로 추정함."
assumed_age:
  en: "Element data hold no year built, so every element was taken to be {age} years old (element_age in fitting.yaml). If they are younger, they decline faster than this model says. To measure the pace, add the state's NBI file or another year's XML."
  ko: "부재 자료에 준공연도가 없어 모든 부재의 공용연수를 {age}년으로 가정함(fitting.yaml의 element_age). 실제 공용연수가 더 짧으면 열화는 이 모델보다 빠름. 열화 속도를 측정하려면 해당 주의 NBI 파일이나 다른 연도의 XML을 함께 지정할 것."
mean_only:
  en: "Only the mean rating was fitted. Many matrices give the same mean, so trust the curve and not the spread."
  ko: "평균등급만 맞춘 결과임. 같은 평균을 주는 전이행렬이 많으므로 등급 분포는 신뢰하기 어려움."
raised:
  en: "At some ages the data hardly ever leave these states, so their rates were raised to the floors in fitting.yaml: {states}."
  ko: "일부 공용연수에서 다음 등급의 하락이 자료상 거의 없어 fitting.yaml의 하한값으로 올림: {states}."
thin:
  en: "The data hold few falls from these states, so their rates are largely assumed: {states}."
  ko: "다음 등급은 하락 사례가 적어 전이확률이 대부분 가정에 의존함: {states}."
prior_beyond:
  en: "The data end at age {last}. Older ages follow the prior."
  ko: "자료는 공용 {last}년까지이며, 그 이후는 사전분포를 따름."
some_ages:
  en: "Records of unknown age, which are shared out over the ages of the others: {count:num}."
  ko: "공용연수를 알 수 없는 기록 {count:num}건은 다른 기록의 공용연수 분포에 따라 배분함."
rises:
  en: "Intervals in which the rating rose: {count:num} of {intervals:num}. Rebuildings: {rebuilt:num}. The rises were taken as repairs. They make the future with usual upkeep, and are no part of the one with none."
  ko: "점검 간격 {intervals:num}건 중 {count:num}건에서 등급이 상승했고, 그 밖에 {rebuilt:num}건은 개축됨. 상승은 보수로 보아 통상 유지관리 시의 예측에만 반영하고 무보수 예측에는 반영하지 않음."
rises_or_scatter:
  en: "Intervals in which the rating rose: {count:num} of {intervals:num}. Rebuildings: {rebuilt:num}. By the ratings around them, about {errors:num} rises were scatter. The other {repairs:num} are the repairs of usual upkeep."
  ko: "점검 간격 {intervals:num}건 중 {count:num}건에서 등급이 상승했고, 그 밖에 {rebuilt:num}건은 개축됨. 전후 등급으로 보아 상승 중 약 {errors:num}건은 판정 편차이며, 나머지 {repairs:num}건은 통상 유지관리의 보수로 봄."
rises_and_errors:
  en: "Intervals in which the rating rose: {count:num} of {intervals:num}. Rebuildings: {rebuilt:num}. {errors:num} rises were one step and paired with a fall within {error_years} years: both were taken as an inspector's error and levelled. The other {repairs:num} are the repairs of usual upkeep."
  ko: "점검 간격 {intervals:num}건 중 {count:num}건에서 등급이 상승했고, 그 밖에 {rebuilt:num}건은 개축됨. {error_years}년 이내의 하락과 짝을 이루는 한 등급 상승 {errors:num}건은 점검 오차로 보아 하락과 함께 상쇄함. 나머지 {repairs:num}건은 통상 유지관리의 보수로 봄."
scored_unrepaired:
  en: "The future with no upkeep is not scored on bridges whose rating rose, or that were rebuilt ({count:num} in {year}). Those are often the ones that fell, so the scored bridges decline more slowly than unrepaired bridges would."
  ko: "등급이 상승했거나 개축된 교량({year}년 기준 {count:num}개소)은 무보수 예측의 평가에서 제외함. 이들은 등급이 하락했던 교량인 경우가 많아, 평가 대상의 열화는 무보수 교량보다 느리게 나타남."
built_later:
  en: "Bridges that were built after {year} are left out ({count:num}). Their earlier ratings are of another structure, whose age the file does not give. Replaced bridges are often the worst, so the others decline more slowly."
  ko: "{year}년보다 늦게 준공된 교량 {count:num}개소는 제외함. 그 이전의 등급은 공용연수를 알 수 없는 옛 구조물의 것임. 개축되는 교량은 대개 상태가 나쁘므로 나머지 교량의 열화는 더 느리게 나타남."
earlier_structure:
  en: "Bridges whose year built is later than their last rating: {count:num}. Their forecasts start from that rating, which is of an earlier structure. Add a rating of the new bridge, or correct the year."
  ko: "준공 연도가 마지막 점검보다 늦은 교량이 {count:num}개소 있음. 이들의 예측은 옛 구조물의 등급에서 출발하므로, 새 교량의 등급을 추가하거나 연도를 바로잡을 것."
small_rises:
  en: "A rise of the index by up to {points:num} points counts as scatter, and stays in the future with no upkeep. Only what bridges near poor regain beyond the others is taken out. If you patch sound bridges too, that future is too kind."
  ko: "{points:num}점 이하의 지수 상승은 판정 편차로 보아 무보수 예측에도 남기며, 불량에 가까운 교량이 다른 교량보다 더 회복한 몫만 제외함. 양호한 교량에도 소규모 보수를 한다면 무보수 예측은 실제보다 좋게 나옴."
no_last_grade:
  en: "The {model} model has no state as bad as E, so it cannot give the chance of E."
  ko: "{model} 모델에는 E 등급에 해당하는 상태가 없어 E 등급의 확률은 구할 수 없음."
lacks_factors:
  en: "The model uses facts that these records do not state, and takes each as usual: {factors}."
  ko: "모델이 사용하는 다음 항목이 자료에 없어 평균값으로 간주함: {factors}."

unknown_age:
  en: "The age is unknown, so each state falls as fast as it does at any age."
  ko: "공용연수를 알 수 없어 등급마다 전 기간 중 가장 빠른 하락 속도를 적용함."
shares_scaled:
  en: "The rating's shares add up to {total:figures}, and were scaled to add up to 1. If a worse state was left out, the forecast is too good."
  ko: "등급별 비율의 합({total:figures})을 1이 되도록 환산함. 더 나쁜 등급이 빠졌다면 예측이 실제보다 양호하게 나타남."
unknown_ages:
  en: "Records of unknown age, for which each state falls as fast as it does at any age: {count:num}."
  ko: "공용연수를 알 수 없는 {count:num}건에는 등급마다 전 기간 중 가장 빠른 하락 속도를 적용함."
pooled:
  en: "Records whose {by} is not among the model's groups, and that follow its fit to all bridges: {count:num}."
  ko: "{by} 구분이 모델에 없는 {count:num}건에는 전체 교량에 대한 모델을 적용함."
past_data:
  en: "The model's data end at age {last}, and the forecast runs to age {age} at the last known rates. Older bridges may decline faster."
  ko: "모델의 근거 자료는 공용 {last}년까지이나 예측은 마지막 전이확률로 {age}년까지 연장함. 실제 열화는 더 빠를 수 있음."
stands_still:
  en: "At some of these ages the model leaves {states} with a chance below {floor:percent} a year. That is a gap in its data, not a sign of safety: the forecast is too hopeful."
  ko: "이 모델은 일부 공용연수에서 {states} 등급의 연간 하락 확률이 {floor:percent} 미만임. 이는 자료의 공백일 뿐 안전하다는 뜻이 아니며, 예측이 지나치게 낙관적임."
past_curve:
  en: "The rating curve is a regression that stops falling at age {end:num1}. Past that age it is held level, so later repairs are undercounted."
  ko: "성능등급 곡선은 공용 {end:num1}년에서 하락이 끝나는 회귀식임. 그 이후는 등급을 고정하므로 보수 횟수가 과소평가됨."
curve_ages:
  en: "The curve rests on ages up to {last}. Past that, a cubic is no guide."
  ko: "곡선의 근거 자료는 공용 {last}년까지이며, 그 이후의 3차식 값은 신뢰할 수 없음."

# What the commands print.
future_none: {en: "With no upkeep", ko: "무보수 시"}
future_usual: {en: "With usual upkeep", ko: "통상 유지관리 시"}
model_is: {en: "Model {name}: {source}", ko: "모델 {name}: {source}"}
time_to: {en: "Years until a state or a worse one, with no repair", ko: "무보수 시 해당 등급 이하에 도달하는 연수"}
network_title:
  en: "Expected numbers by the model {name}, from each latest inspection"
  ko: "{name} 모델에 의한 기대 개수(각 교량의 최근 점검 기준)"
each_title:
  en: "Each bridge, {years} years after its last record"
  ko: "교량별 최근 기록으로부터 {years}년 후"
span: {en: "{low} to {high}", ko: "{low}~{high}"}
falls_title: {en: "Yearly chance of a fall", ko: "연간 하락 확률"}
repairs_title: {en: "Yearly chance of a repair, with usual upkeep", ko: "통상 유지관리 시 연간 보수 확률"}
factors_title:
  en: "What multiplies a bridge's odds, from the factor's lowest value to its highest"
  ko: "요인이 최솟값에서 최댓값으로 바뀔 때의 오즈 배수"
scatter_title: {en: "Scatter of the ratings", ko: "등급 판정의 편차"}
scatter:
  en: "Ratings differ from the hidden true state by {sd:num2} {unit} (standard deviation). {off:percent1} lie in another state, and {copied:percent} only repeat the rating before."
  ko: "판정 등급과 숨은 실제 상태의 차이는 표준편차 {sd:num2}{unit}임. {off:percent1}는 실제와 다른 등급이며 {copied:percent}는 직전 등급을 그대로 옮긴 것임."
taken_back:
  en: "A rise of one state followed {share:percent} of the falls within {years} years."
  ko: "등급 하락 중 {share:percent}는 {years}년 이내에 한 등급 다시 상승함."
scatter_used: {en: "The model allows for this scatter.", ko: "모델은 이 편차를 반영함."}
scatter_unused:
  en: "Allowing for it did not forecast better, so the model has no hidden state."
  ko: "편차를 반영해도 예측이 나아지지 않아 모델에 숨은 상태를 두지 않음."
unit_states: {en: "states", ko: "등급"}
unit_points: {en: "points", ko: "점"}
chosen_by_years:
  en: "Chosen from {count} candidates by cross-validation over years"
  ko: "연도별 교차검증으로 후보 {count}개 중에서 선택"
chosen_by_bridges:
  en: "Chosen from {count} candidates by cross-validation over bridges"
  ko: "교량별 교차검증으로 후보 {count}개 중에서 선택"
chosen_by_none:
  en: "Too few bridges or changes to cross-validate"
  ko: "교량이나 등급 변화가 적어 교차검증을 생략함"
smoothing: {en: "smoothing {value:figures}", ko: "평활 계수 {value:figures}"}
errors: {en: "errors undone within {years} years", ko: "{years}년 이내에 되돌려진 변화는 오차로 간주"}
no_errors: {en: "no errors levelled", ko: "오차 상쇄 없음"}
half_life: {en: "half-life {years:figures} years", ko: "반감기 {years:figures}년"}
no_half_life: {en: "all years alike", ko: "모든 연도 동일 가중"}
part_index: {en: "the index itself", ko: "지수 원값"}
part_scatter: {en: "a hidden true state", ko: "숨은 실제 상태"}
part_time_in_state: {en: "time in the state", ko: "현 등급 체류 기간"}
part_own_record: {en: "the bridge's own decline", ko: "교량 자체의 저하 이력"}
part_traits: {en: "material, traffic and other traits", ko: "재료·교통량 등의 특성"}
part_components: {en: "the other components", ko: "다른 부재의 등급"}
kept: {en: "yes", ko: "채택"}
dropped: {en: "no", ko: "제외"}
distance:
  en: "Total-variation distance from the counts, in sample: {value:num3}"
  ko: "관측 분포와의 총변동거리(표본 내): {value:num3}"
curve_error:
  en: "Mean gap between the curve and the model's mean rating: {value:num3}"
  ko: "곡선과 모델 평균등급의 평균 차이: {value:num3}"
own_fit: {en: "own", ko: "개별"}
all_fit: {en: "pooled", ko: "전체"}
fitted_until: {en: "Fitted up to {until}", ko: "{until}년까지의 자료로 추정"}
test_usual:
  en: "Usual upkeep: all {count:num} bridges in {year}"
  ko: "통상 유지관리: {year}년 전체 {count:num}개소"
test_none:
  en: "No upkeep: {count:num} that never rose, in {year}"
  ko: "무보수: {year}년까지 등급 상승이 없던 {count:num}개소"
rival_model: {en: "model", ko: "본 모델"}
rival_plain_chain: {en: "counted chain", ko: "단순 빈도 체인"}
rival_regression: {en: "regression", ko: "회귀식"}
rival_no_change: {en: "no change", ko: "변화 없음"}
poor_seen: {en: "In fact {share:percent1} were poor.", ko: "실제 불량 비율은 {share:percent1}임."}
calibration:
  en: "The model's chances, and how often they came true: {pairs}"
  ko: "모델의 예측 확률과 실제 발생 비율: {pairs}"
about_scores:
  en: "The score is the ranked probability score (RPS); lower is better. The counted chain counts rises for usual upkeep, and leaves them out for none. Skill is how far a score is below that of no change."
  ko: "점수는 순위확률점수(RPS)이며 낮을수록 좋음. 단순 빈도 체인은 통상 유지관리에서는 등급 상승을 포함하고 무보수에서는 제외함. 예측력은 점수가 「변화 없음」보다 낮은 비율임."
unseen_skill:
  en: "The model's skill with no upkeep, on bridges left out of the fit: {skill:percent1}"
  ko: "추정에서 제외한 교량에 대한 무보수 예측력: {skill:percent1}"
skill_title: {en: "Skill with no upkeep", ko: "무보수 예측력"}
all_years: {en: "all years", ko: "전체 연도"}
axis_forecast: {en: "Forecast chance of a state or a worse one (%)", ko: "해당 등급 이하일 예측 확률(%)"}
axis_seen: {en: "Came true (%), with 90% interval", ko: "실제 발생 비율(%)과 90% 구간"}
simulated: {en: "{runs:num} simulated runs, seed {seed}", ko: "모의실험 {runs:num}회, 난수 시드 {seed}"}
run:
  en: "Run {number}: repairs in years {years}; lowest rating {lowest:num2}"
  ko: "{number}회차: 보수 연도 {years}, 최저 등급 {lowest:num2}"
no_years: {en: "none", ko: "없음"}
over_years: {en: "{label}, over {years} years", ko: "{label}, {years}년간"}
cubic: {en: "Rating at age X: {cubic}", ko: "공용 X년의 등급: {cubic}"}
recorded:
  en: "Years recorded on Korean expressways (Kim and Kim 2008, Table 8)"
  ko: "국내 고속도로 교량의 실적 연수(김현배·김용수 2008, 표 8)"
head_age: {en: "age", ko: "공용연수"}
head_year: {en: "year", ko: "연도"}
head_mean: {en: "mean", ko: "평균"}
head_state: {en: "state", ko: "등급"}
head_so_far: {en: "repairs so far", ko: "누적 보수"}
head_poor: {en: "poor", ko: "불량"}
head_doubt: {en: "{interval:percent} band", ko: "{interval:percent} 범위"}
head_bridge: {en: "bridge", ko: "교량"}
head_bridges: {en: "bridges", ko: "교량 수"}
head_inspected: {en: "inspected", ko: "점검 연도"}
head_rating: {en: "rating", ko: "등급"}
head_ratings: {en: "ratings", ko: "판정 수"}
head_inspector: {en: "inspector", ko: "점검자"}
head_bias: {en: "kinder by", ko: "후한 정도"}
head_error: {en: "standard error", ko: "표준오차"}
head_part: {en: "part", ko: "구성 요소"}
head_gain: {en: "skill added (points)", ko: "예측력 증가(%p)"}
head_kept: {en: "kept", ko: "채택 여부"}
head_factor: {en: "factor", ko: "요인"}
head_repair: {en: "repair", ko: "보수"}
head_lift: {en: "rise of one state", ko: "한 등급 상승"}
head_regrade: {en: "small rise", ko: "소폭 상승"}
head_drop: {en: "great fall", ko: "대폭 하락"}
head_fall: {en: "fall", ko: "하락"}
head_model: {en: "model", ko: "모델"}
head_forecast: {en: "forecast", ko: "예측 방법"}
head_rps: {en: "score", ko: "점수"}
head_model_gain: {en: "model better by", ko: "본 모델의 개선율"}
head_interval: {en: "90% interval", ko: "90% 구간"}
head_holds: {en: "{interval:percent} range holds", ko: "{interval:percent} 범위 적중률"}
head_width: {en: "width of range", ko: "범위 폭"}
head_right: {en: "exactly right", ko: "정확도"}
head_cases: {en: "cases", ko: "건수"}
head_exposure: {en: "exposure", ko: "노출 환경"}
head_corrosion: {en: "corrosion starts", ko: "부식 개시"}
head_flexure: {en: "last flexure", ko: "최종 휨 성능"}
head_shear: {en: "last shear", ko: "최종 전단 성능"}
head_miner: {en: "Miner's sum", ko: "누적 피로손상"}
head_pf: {en: "PF", ko: "PF"}
head_model_mean: {en: "model's mean", ko: "모델 평균"}
head_level: {en: "{level:percent} interval", ko: "{level:percent} 구간"}
head_probability: {en: "probability", ko: "확률"}
head_mean_year: {en: "mean year", ko: "평균 연도"}
head_sd: {en: "s.d.", ko: "표준편차"}
head_type: {en: "type", ko: "형식"}
head_repair_1: {en: "1st repair", ko: "1차 보수"}
head_stronger_1: {en: "1st strengthening", ko: "1차 보강"}
head_repair_2: {en: "2nd repair", ko: "2차 보수"}
head_stronger_2: {en: "2nd strengthening", ko: "2차 보강"}
factor_years_unchanged: {en: "years unchanged", ko: "등급 유지 연수"}
factor_new_record: {en: "record began lately", ko: "기록 초기"}
factor_fell: {en: "last change was a fall", ko: "직전 변화가 하락"}
factor_rose: {en: "last change was a rise", ko: "직전 변화가 상승"}
factor_fell_lately: {en: "fell lately", ko: "최근 하락"}
factor_rose_lately: {en: "rose lately", ko: "최근 상승"}
factor_own_decline: {en: "own decline", ko: "자체 저하 이력"}
factor_log_traffic: {en: "traffic", ko: "교통량"}
factor_log_length: {en: "length", ko: "연장"}
factor_truck_share: {en: "trucks", ko: "화물차 비율"}
factor_material: {en: "material", ko: "재료"}
factor_type: {en: "type", ko: "형식"}
factor_category: {en: "category", ko: "구분"}
factor_region: {en: "region", ko: "지역"}
factor_owner: {en: "owner", ko: "관리기관"}
factor_deck: {en: "deck is worse", ko: "바닥판이 더 나쁨"}
factor_superstructure: {en: "superstructure is worse", ko: "상부구조가 더 나쁨"}
factor_substructure: {en: "substructure is worse", ko: "하부구조가 더 나쁨"}
factor_culvert: {en: "culvert is worse", ko: "암거가 더 나쁨"}
no_scatter:
  en: "No scatter can be told from real change. An error that lasts for years looks like a real change."
  ko: "실제 상태 변화와 구별되는 편차는 확인되지 않음. 여러 해 지속되는 오차는 실제 변화와 구별할 수 없음."
own_component:
  en: "The {component} is forecast, since the model was fitted to it. Give --component for another."
  ko: "모델을 {component} 등급으로 추정했으므로 해당 부재를 예측함. 다른 부재는 --component로 지정할 것."
