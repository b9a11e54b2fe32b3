# Sentences of the `reliability` command.
headline: {en: "Probability of failure {pf:power3} (β = {beta:beta3})", ko: "파괴확률 {pf:power3} (β = {beta:beta3})"}
agrees: {en: "Sampling confirms FORM.", ko: "FORM 결과가 표본추출 결과와 부합함."}
disagrees: {en: Sampling does not bear out FORM., ko: FORM 결과가 표본추출로 확인되지 않음.}

method: {en: Method, ko: 해석법}
beta: β
pf: Pf
error: {en: Range, ko: 범위}
mode: {en: Limit state, ko: 한계상태}
variable: {en: Variable, ko: 확률변수}
design_point: {en: Design point, ko: 설계점}
alpha: {en: Sensitivity α, ko: 민감도 α}
share: α²

fosm: {en: Mean-value FOSM, ko: 평균값 FOSM}
form: FORM
series: {en: "Series system, first order", ko: 직렬체계(일계 근사)}
parallel: {en: "Parallel system, first order", ko: 병렬체계(일계 근사)}
monte_carlo: {en: Monte Carlo, ko: 몬테카를로 모사}
importance: {en: Importance sampling, ko: 중요도 표본추출}
subset: {en: Subset simulation, ko: 부분집합 모사}
bounds: {en: "{low:power} to {high:power} (bounds)", ko: "{low:power} ~ {high:power} (상·하한)"}
interval:
  en: "{low:power} to {high:power} (95%, {count:num} evaluations)"
  ko: "{low:power} ~ {high:power} (95%, 계산 {count:num}회)"

overstates:
  en: "FORM and sampling disagree, and FORM overstates safety: it gives β = {form:beta3} (Pf {form_pf:power}), and sampling β = {beta:beta3} (Pf {pf:power}). Use the sampled figure."
  ko: "FORM이 표본추출보다 안전성을 과대평가함: FORM β = {form:beta3}(Pf {form_pf:power}), 표본추출 β = {beta:beta3}(Pf {pf:power}). 표본추출 결과를 사용해야 함."
understates:
  en: "FORM and sampling disagree, and FORM errs on the safe side: it gives β = {form:beta3} (Pf {form_pf:power}), and sampling β = {beta:beta3} (Pf {pf:power})."
  ko: "FORM이 표본추출보다 안전측으로 평가함: FORM β = {form:beta3}(Pf {form_pf:power}), 표본추출 β = {beta:beta3}(Pf {pf:power})."
unchecked:
  en: Sampling saw only one outcome, as the probability is too extreme or g only touches zero. The result is FORM's and is unchecked.
  ko: 확률이 극단적이거나 한계상태함수가 0에 접하기만 하여 표본에서 한 가지 결과만 관찰됨. 결과는 FORM에 의한 값이며 검증되지 않음.
several:
  en: "At least {count} design points matter. FORM counts only the nearest."
  ko: "영향이 있는 설계점이 {count}개 이상임. FORM은 가장 가까운 설계점만 고려함."
undefined:
  en: "The limit state has no value in places, which count as failure and make up {share:percent1} of Pf. Bound the variables with 'lower' or 'upper', or choose distributions that stay in range."
  ko: "한계상태함수가 정의되지 않는 영역을 파괴로 간주하였으며, 이는 Pf의 {share:percent1}임. 'lower' 또는 'upper'로 변수의 범위를 제한하거나 분포를 변경해야 함."
conflict:
  en: The sampling methods differ by more than their errors allow. The highest estimate is given.
  ko: 표본추출법 간의 차이가 오차 범위를 넘음. 가장 큰 추정값을 제시함.
imprecise:
  en: "The sampled probability is imprecise: its coefficient of variation is {cov:percent}."
  ko: "표본추출 확률의 정밀도가 낮음(변동계수 {cov:percent})."
unused:
  en: "Defined, but in no limit state: {names}."
  ko: "정의되었으나 한계상태함수에 사용되지 않음: {names}."
