# Errors and warnings: reliability.
named_not_converged:
  en: "FORM did not converge on the limit state {name!r}. {check_that}"
  ko: "한계상태 {name!r}에서 FORM이 수렴하지 않았습니다. {check_that}"
sampling_gives:
  en: "gives Pf = {pf:figures3} ± {standard_error:figures1} (beta = {beta:beta})"
  ko: "Pf = {pf:figures3} ± {standard_error:figures1}(beta = {beta:beta})입니다"
no_failure:
  en: "saw no failure"
  ko: "파괴가 나타나지 않았습니다"
only_failures:
  en: "saw nothing but failures"
  ko: "모두 파괴였습니다"
not_converged_sampled:
  en: "FORM did not converge on the limit state. {check_that} Sampling {seen}."
  ko: "한계상태에서 FORM이 수렴하지 않았습니다. {check_that} 표본추출 결과는 {seen}."
no_value_at_medians:
  en: "The limit state has no value at the variables' medians. Look for a division by zero, or a root, power or logarithm of a negative number."
  ko: "변수의 중앙값에서 한계상태의 값이 정의되지 않습니다. 0으로 나누거나 음수의 제곱근, 거듭제곱, 로그를 구하는 곳이 있는지 확인하십시오."
likelihood_range:
  en: "Cf and Cs must be probabilities, from 0 to 1"
  ko: "Cf와 Cs는 0~1의 확률이어야 합니다"
prior_not_a_number:
  en: "a prior reliability index is not a number"
  ko: "사전 신뢰성지수가 숫자가 아닙니다"
impossible_finding:
  en: "the finding contradicts an event that is certain or impossible, so it cannot update it"
  ko: "사전분포에서 불가능한 조사 결과이므로 갱신할 수 없습니다"
finding_range:
  en: "a finding needs an X0 from 0 to 1 and an m above zero"
  ko: "조사 결과의 X0는 0~1, m은 0보다 커야 합니다"
sharpness_range:
  en: "sharpness must be from 1 to 100, and the hidden share from 0 to 1"
  ko: "sharpness는 1~100, hidden 비율은 0~1이어야 합니다"
fuzzy_probability:
  en: "a fuzzy probability needs 0 ≤ lower ≤ mean ≤ upper ≤ 1"
  ko: "퍼지 확률은 0 ≤ lower ≤ mean ≤ upper ≤ 1이어야 합니다"
fuzziness_table:
  en: "the fuzziness table needs rising ratios, and one more m than ratios"
  ko: "퍼지도 표의 비율은 증가해야 하고 m은 비율보다 하나 많아야 합니다"
finite_moments:
  en: "a mean and sd that are numbers of at most {largest:figures}"
  ko: "{largest:figures} 이하의 숫자인 평균과 표준편차"
sd_not_negative:
  en: "an sd that is not negative"
  ko: "음수가 아닌 표준편차"
variable_needs:
  en: "a {name} variable needs {what}"
  ko: "{name} 변수에는 다음이 필요합니다: {what}"
positive_mean:
  en: "a mean above zero"
  ko: "0보다 큰 평균"
cov_at_most:
  en: "a cov of at most {largest_cov:figures}"
  ko: "{largest_cov:figures} 이하의 변동계수"
bounds_in_order:
  en: "a lower bound below its upper bound"
  ko: "상한보다 작은 하한"
probability_between:
  en: "some probability between its bounds"
  ko: "상한과 하한 사이의 0보다 큰 확률"
formula_ends:
  en: "the formula ends where {wanted} should follow"
  ko: "{wanted}이(가) 와야 할 곳에서 식이 끝납니다"
at_character:
  en: "at character {tokens}"
  ko: "{tokens}번째 글자"
formula_has:
  en: "the formula has {next!r} {where}, where {wanted} should be"
  ko: "식의 {where}에 {wanted} 대신 {next!r}이(가) 있습니다"
formula_may_use:
  en: It may use + - * / ** ( ) and {reserved}. Write * for every multiplication.
  ko: "+ - * / ** ( )와 {reserved}을(를) 쓸 수 있습니다. 곱셈에는 *가 필요합니다."
formula_too_deep:
  en: "the formula is nested deeper than {max_depth} levels"
  ko: "식의 중첩이 {max_depth}단계를 넘습니다"
an_operand:
  en: "a number, a name or '('"
  ko: "숫자, 이름 또는 '('"
number_too_large:
  en: "the number {word} is too large"
  ko: "숫자 {word}이(가) 너무 큽니다"
write_log:
  en: "Write log: it is the natural logarithm."
  ko: "log로 쓰십시오. 자연로그입니다."
product_sign:
  en: "{function} Write * for every multiplication."
  ko: "{function} 곱셈에는 *가 필요합니다."
no_function:
  en: "{function!r} is not a function"
  ko: "{function!r}은(는) 함수가 아닙니다"
bracket_of:
  en: "the '(' of {function}"
  ko: "{function}의 '('"
one_value:
  en: "one value"
  ko: "값 1개"
several_values:
  en: "two or more values"
  ko: "값 2개 이상"
function_takes:
  en: "{function} takes {takes}, not {count}"
  ko: "{function}에는 {takes}가 필요한데 {count}개입니다"
operator_or_bracket:
  en: "an operator or ')'"
  ko: "연산자 또는 ')'"
formula_too_long:
  en: "the formula is longer than {max_length:num} characters"
  ko: "식이 {max_length:num}자를 넘습니다"
an_operator:
  en: "an operator"
  ko: "연산자"
for_some:
  en: " for {size} of {size2} problems (the first at index {unsolved})"
  ko: "(문제 {size2}개 중 {size}개, 첫 위치 {unsolved})"
not_converged:
  en: "FORM did not converge{which}. Check that the limit state can reach zero within the variables' ranges, and that it is defined and continuous."
  ko: "FORM이 수렴하지 않았습니다{which}. 변수의 범위 안에서 한계상태가 0에 이를 수 있는지, 정의되어 있고 연속인지 확인하십시오."
reserved_word:
  en: "{name!r} is reserved for a function or a constant"
  ko: "{name!r}은(는) 식의 예약어입니다"
rename:
  en: "Rename it."
  ko: "이름을 바꾸십시오."
name_form:
  en: "Use letters, digits and '_', with a letter first."
  ko: "문자로 시작하고 문자, 숫자, '_'만 쓰십시오."
bad_name:
  en: "{name!r} cannot be used as a name in a formula"
  ko: "{name!r}은(는) 식에 쓸 수 없는 이름입니다"
also_variable:
  en: "{name!r} is a variable too"
  ko: "{name!r}은(는) 변수 이름이기도 합니다"
keep_one_of_them:
  en: "Keep one of them."
  ko: "둘 중 하나만 남기십시오."
pair_twice:
  en: "{pair} are given twice"
  ko: "{pair}이(가) 두 번 나옵니다"
keep_one:
  en: "Keep one."
  ko: "하나만 남기십시오."
missing:
  en: "is missing"
  ko: "항목이 없습니다"
add_limit_state:
  en: "Add 'limit_state:' with the formula of g."
  ko: "'limit_state:'에 g의 식을 쓰십시오."
beside_limit_state:
  en: cannot be used together with 'limit_state'
  ko: "'limit_state'와 함께 쓸 수 없습니다"
add_system:
  en: "Add 'system: series' (it fails if any one fails) or 'system: parallel' (it fails only if all fail)."
  ko: "'system: series'(하나라도 파괴되면 파괴) 또는 'system: parallel'(모두 파괴되어야 파괴)을 추가하십시오."
needs_system:
  en: "several limit states need a 'system'"
  ko: "한계상태가 여럿이면 'system'이 필요합니다"
needs_limit_states:
  en: "a system needs 'limit_states'"
  ko: "시스템에는 'limit_states'가 필요합니다"
name_formulas:
  en: "Give each formula a name under it."
  ko: "그 아래에 식마다 이름을 붙이십시오."
undefined:
  en: "{name!r} is not defined"
  ko: "{name!r}이(가) 정의되지 않았습니다"
needs_scatter:
  en: "It needs a variable whose sd is above zero."
  ko: "표준편차가 0보다 큰 변수가 있어야 합니다."
nothing_random:
  en: "nothing in the formula is random"
  ko: "식에 확률변수가 없습니다"
correlation_unknown:
  en: the correlation names {name!r}, which is not a variable
  ko: "상관관계에 변수가 아닌 {name!r}이(가) 있습니다"
self_correlated:
  en: "{a} is correlated with itself"
  ko: "{a}의 상관관계가 자기 자신과 지정되었습니다"
name_two:
  en: "Name two variables."
  ko: "서로 다른 두 변수를 쓰십시오."
correlation_twice:
  en: "the correlation of {a} and {b} is given twice"
  ko: "{a}와(과) {b}의 상관계수가 두 번 나옵니다"
correlation_range:
  en: "the correlation of {a} and {b} is not between -1 and 1"
  ko: "{a}와(과) {b}의 상관계수가 -1~1을 벗어납니다"
too_correlated:
  en: "the distributions of {a} and {b} cannot be correlated so strongly"
  ko: "{a}와(과) {b}의 분포로는 그만큼 강한 상관이 불가능합니다"
nearer_zero:
  en: "Give a coefficient nearer to 0."
  ko: "0에 더 가까운 계수를 쓰십시오."
correlations_contradict:
  en: "the correlations contradict each other (their matrix is not positive definite)"
  ko: "상관계수들이 서로 모순됩니다(행렬이 양의 정부호가 아님)"
pair_left_out:
  en: "A pair that is left out counts as 0: give it too."
  ko: "빠진 쌍은 0으로 봅니다. 그 쌍도 지정하십시오."
unknown_distribution:
  en: "unknown distribution {name!r}. {name2}"
  ko: "알 수 없는 분포 {name!r}입니다. {name2}"
lower_below_upper:
  en: "'lower' must be below 'upper'"
  ko: "'lower'는 'upper'보다 작아야 합니다"
needs_moments:
  en: "a variable needs 'mean', and either 'sd' or 'cov'"
  ko: "변수에는 'mean'과, 'sd' 또는 'cov'가 필요합니다"
cov_of_zero:
  en: "'cov' means nothing when the mean is 0. Give 'sd'"
  ko: "평균이 0이면 'cov'는 의미가 없습니다. 'sd'를 쓰십시오"
needs_variable:
  en: "a limit state needs at least one random variable"
  ko: "한계상태에는 확률변수가 하나 이상 필요합니다"
variable_and_constant:
  en: "{twice} cannot be both a variable and a constant"
  ko: "{twice}은(는) 변수이면서 상수일 수 없습니다"
not_one_batch:
  en: "the shapes {shapes} do not form one batch"
  ko: "배열 모양 {shapes}이(가) 서로 맞지 않습니다"
needs_elements:
  en: "a system needs at least one element, and a β for each"
  ko: "시스템에는 요소가 하나 이상 있고 요소마다 β가 있어야 합니다"
impossible_correlation:
  en: "{n} elements cannot have this correlation"
  ko: "요소 {n}개가 가질 수 없는 상관관계입니다"
check_that:
  en: "Check that it can reach zero within the variables' ranges. No divisor in it may reach zero: write R / S - 1 as R - S."
  ko: "변수의 범위 안에서 식이 0에 이를 수 있는지, 나누는 값은 0이 될 수 없는지 확인하십시오(R / S - 1은 R - S로 쓰십시오)."
mend_power:
  en: "Write a power as x**2."
  ko: "거듭제곱은 x**2처럼 쓰십시오."
mend_equals:
  en: "Give only the formula of g, as in R - S."
  ko: "R - S처럼 g의 식만 쓰십시오."
mend_sign:
  en: "Give only the formula of g: failure is g < 0."
  ko: "g의 식만 쓰십시오. 파괴는 g < 0입니다."
mend_comma:
  en: "Write decimals with a point, and no separator for thousands."
  ko: "소수점은 마침표로 쓰고 천 단위 구분 기호는 쓰지 마십시오."
mend_bracket:
  en: "Check that the brackets pair up."
  ko: "괄호의 짝을 확인하십시오."
