# Rule files: what cannot be read or written, what a check finds, and the commands' own words.
way_samples:
  en: "It samples the output's range at {count:num} points, which may miss narrow terms."
  ko: "이 프로그램은 출력 범위를 {count:num}개 점으로 계산하므로 폭이 좁은 용어를 놓칠 수 있습니다."
way_sums:
  en: It adds up the rules that conclude one singleton, whatever the aggregation.
  ko: 이 프로그램은 집계 방법과 관계없이 같은 싱글톤을 결론으로 하는 규칙을 모두 더합니다.
way_bounds: {en: "It limits a sum of terms to 1.", ko: 이 프로그램은 용어의 합을 1에서 자릅니다.}
way_pairs:
  en: It chooses the AND operator that goes with the OR operator (its dual).
  ko: 이 프로그램은 AND를 OR의 쌍대 연산자로 정합니다.
target_differs:
  en: "{program} will answer differently: at {point} it gives {theirs} for {output}, where these rules give {ours}. {ways}"
  ko: "{program}에서는 결과가 다릅니다. {point}에서 {output} 값이 이 규칙으로는 {ours}, {program}에서는 {theirs}입니다. {ways}"
no_answer: {en: no answer, ko: 결과 없음}
hedges: {en: hedges, ko: 수식어}
not_in_matlab:
  en: "MATLAB itself does not read: {names}. fuzzylite does."
  ko: "MATLAB은 다음을 읽지 못합니다: {names}. fuzzylite는 읽을 수 있습니다."
matlab_guesses:
  en: At some inputs no rule fires. MATLAB then answers with the middle of the output's range.
  ko: 적용되는 규칙이 없는 입력이 있습니다. 이때 MATLAB은 출력 범위의 한가운데 값을 내놓습니다.
answers_move:
  en: answers change by up to {share:percent2} of their range
  ko: "결과가 범위의 최대 {share:percent2}만큼 달라집니다"
named: {en: "the {what} {word!r}", ko: "{what} {word!r}"}
of_term: {en: term, ko: 용어 형상}
of_shape: {en: shape, ko: 형상}
of_value: {en: value, ko: 값}
of_defuzzifier: {en: defuzzifier, ko: 비퍼지화 방법}
of_conjunction: {en: "'and' operator", ko: "'and' 연산자"}
of_disjunction: {en: "'or' operator", ko: "'or' 연산자"}
of_implication: {en: implication, ko: 함의 연산}
of_aggregation: {en: aggregation, ko: 집계 방법}
of_function: {en: membership function, ko: 소속 함수}
unknown: {en: "unknown {what} {name!r}", ko: "{what} {name!r}을(를) 알 수 없습니다"}
unknown_key: {en: "unknown key {key!r}. {mend}", ko: "{key!r} 키를 알 수 없습니다. {mend}"}
numbers: {en: numbers, ko: 숫자}
a_number: {en: a number, ko: 숫자 1개}
so_many_numbers: {en: "{count} numbers", ko: "숫자 {count}개"}
a_variable: {en: a variable, ko: 변수}
second_block: {en: a second FUNCTION_BLOCK, ko: 두 번째 FUNCTION_BLOCK}
strict_fcl: {en: strict IEC 61131-7 FCL, ko: IEC 61131-7을 엄격히 따르는 FCL}
example:
  en: "A rule reads: if severity is severe and extent is wide then damage is poor."
  ko: "규칙은 다음과 같이 적습니다: if severity is severe and extent is wide then damage is poor."
shape_fault: {en: "the {kind} {fault}", ko: "{kind} 형상에는 {fault}"}
cells_stand_for: {en: "The cells are for {terms}, in that order.", ko: "칸은 차례로 {terms}에 해당합니다."}
write_a_dash: {en: 'Write "-" where there is no rule.', ko: '규칙이 없는 칸에는 "-"를 적으십시오.'}
renamed: {en: "renamed {pairs}", ko: "이름을 바꾸었습니다: {pairs}"}
renamed_pair: {en: "{old!r} to {new}", ko: "{old!r} → {new}"}
labels: {en: labels, ko: 표시 이름}
locks: {en: locks, ko: 잠금}
cases: {en: cases, ko: 시험 사례}
skipped_row: {en: "{text!r} is left out as a {reason}", ko: "{text!r} 행은 자료가 아니어서({reason}) 제외했습니다"}
breach_increasing:
  en: "{output} is declared increasing in {name}, but it falls from {first} to {second} as {name} goes from {lower:figures6} to {higher:figures6}"
  ko: "{output}은(는) {name}에 따라 증가한다고 선언되었으나 {name}이(가) {lower:figures6}에서 {higher:figures6}이(가) 될 때 {first}에서 {second}(으)로 감소합니다"
breach_decreasing:
  en: "{output} is declared decreasing in {name}, but it rises from {first} to {second} as {name} goes from {lower:figures6} to {higher:figures6}"
  ko: "{output}은(는) {name}에 따라 감소한다고 선언되었으나 {name}이(가) {lower:figures6}에서 {higher:figures6}이(가) 될 때 {first}에서 {second}(으)로 증가합니다"
breach_at: {en: "{breach} at {others}", ko: "{others}에서 {breach}"}
see_rules: {en: "{breach}. See {rules}", ko: "{breach}. 관련 규칙: {rules}"}
both: {en: "{first} and {second}", ko: "{first}, {second}"}
from_to: {en: "{low:figures6} to {high:figures6}", ko: "{low:figures6}~{high:figures6}"}
more_gaps: {en: "{gap}, nor at {count:num} more of the inputs tried", ko: "{gap}. 시험한 입력 중 {count:num}곳이 더 그러합니다"}
repeats: {en: "'{text}' repeats '{other}' on line {line}", ko: "'{text}' 규칙은 {line}행의 '{other}' 규칙과 중복됩니다"}
adds_nothing: {en: "'{text}' adds nothing to '{other}' on line {line}", ko: "'{text}' 규칙은 {line}행의 '{other}' 규칙에 포함됩니다"}
contradicts: {en: "'{text}' contradicts '{other}' on line {line}", ko: "'{text}' 규칙은 {line}행의 '{other}' 규칙과 모순됩니다"}
contradicts_general:
  en: "'{text}' contradicts the more general '{other}' on line {line}"
  ko: "'{text}' 규칙은 더 일반적인 {line}행의 '{other}' 규칙과 모순됩니다"
none_reads: {en: "no rule reads '{name} is {term}'", ko: "'{name} is {term}'을(를) 조건으로 쓰는 규칙이 없습니다"}
none_concludes: {en: "no rule concludes '{name} is {term}'", ko: "'{name} is {term}'을(를) 결론으로 하는 규칙이 없습니다"}
row: {en: "row {rows}", ko: "{rows}행"}
rows: {en: "rows {rows}", ko: "{rows}행"}
rows_and_more: {en: "rows {rows} and {count:num} more", ko: "{rows}행 외 {count:num}개 행"}
wrote: {en: "Wrote {path}", ko: "{path} 파일을 저장했습니다"}
wrote_rows: {en: "Wrote {count:num} rows to {path}", ko: "{count:num}개 행을 {path}에 저장했습니다"}
more_rows: {en: "... and {count:num} more rows. Use -o or --json for all.", ko: "... 외 {count:num}개 행. 모두 보려면 -o나 --json을 쓰십시오."}
checked:
  en: "{file}: {found} in {rules:num} rules. Trends tested: {trends}."
  ko: "{file}: 규칙 {rules:num}개 중 {found}. 검사한 경향 {trends}개."
no_problems: {en: no problems, ko: 문제 없음}
one_problem: {en: 1 problem, ko: 문제 1건}
problems: {en: "{count} problems", ko: "문제 {count}건"}
no_term: {en: no term, ko: 해당 용어 없음}
no_rule_fires: {en: no rule fires, ko: 적용되는 규칙 없음}
case_failed:
  en: "{name}: expected {expected} for {output}, but got {actual}"
  ko: "{name}: {output}의 기댓값은 {expected}인데 결과는 {actual}입니다"
cases_counted: {en: "{file}: {passed:num} passed, {failed:num} failed.", ko: "{file}: 통과 {passed:num}건, 실패 {failed:num}건."}
head_row: {en: row, ko: 행}
head_input: {en: input, ko: 입력}
head_value: {en: value, ko: 값}
head_memberships: {en: memberships, ko: 소속도}
head_strength: {en: strength, ko: 적합도}
head_line: {en: line, ko: 행}
head_rule: {en: rule, ko: 규칙}
sugeno_output:
  en: "the Takagi-Sugeno output {name!r}"
  ko: "Takagi-Sugeno 출력 {name!r}"
operator_pair:
  en: "{implication} implication with {aggregation} aggregation"
  ko: "{implication} 함의와 {aggregation} 집계의 조합"
chained_sum:
  en: "a chained rule that reads {name!r}, whose aggregation is the sum"
  ko: "합으로 집계하는 {name!r}을(를) 읽는 연쇄 규칙"
singletons_of:
  en: "the singletons of {name!r}"
  ko: "{name!r}의 싱글톤"
chained_clause:
  en: "the chained clause '{clause}'"
  ko: "연쇄 조건 '{clause}'"
skfuzzy_concentric:
  en: "scikit-fuzzy cannot run empty or concentric terms of {output!r} with the sum"
  ko: "scikit-fuzzy는 {output!r}의 비어 있거나 중심이 같은 용어를 합으로 계산할 수 없습니다"
skfuzzy_cannot:
  en: "scikit-fuzzy cannot run {what}"
  ko: "scikit-fuzzy로 실행할 수 없습니다: {what}"
expected_text:
  en: "expected {wanted} but found {text!r}"
  ko: "{wanted}이(가) 와야 하는데 {text!r}이(가) 있습니다"
unsupported:
  en: "{what} is not supported"
  ko: "지원하지 않습니다: {what}"
declared_twice:
  en: "{name!r} is declared twice"
  ko: "{name!r}이(가) 두 번 선언되었습니다"
nameless_variable:
  en: "the variable has no name"
  ko: "변수에 이름이 없습니다"
two_terms:
  en: "{name!r} has two terms {name2!r}"
  ko: "{name!r}에 {name2!r} 용어가 두 개 있습니다"
nameless_term:
  en: "the term has no name"
  ko: "용어에 이름이 없습니다"
default_unused:
  en: "{what} is not used: where no rule fires, there is no answer"
  ko: "{what}은(는) 쓰지 않습니다. 적용되는 규칙이 없으면 결과도 없습니다"
bare_variable:
  en: "{name!r} has no terms, and is left out"
  ko: "{name!r}에 용어가 없어 제외했습니다"
define_a_term:
  en: "Programs disagree on what it means. Define a term for it."
  ko: "프로그램마다 해석이 다릅니다. 별도의 용어를 정의하십시오."
hedged_conclusion:
  en: "a hedge in a conclusion"
  ko: "결론부의 수식어"
precedence:
  en: "jFuzzyLogic takes AND and OR from left to right, and the standard takes AND first. This is read as: {text}"
  ko: "jFuzzyLogic은 AND와 OR를 왼쪽부터 계산하고 표준은 AND를 먼저 계산합니다. 다음과 같이 읽었습니다: {text}"
add_brackets:
  en: "Add brackets to say which is meant."
  ko: "괄호를 넣어 뜻을 분명히 하십시오."
two_operators:
  en: "concluding {output!r} by two different {key} operators"
  ko: "서로 다른 두 {key} 연산자로 {output!r}을(를) 추론하는 것"
read_before:
  en: this rule reads {pair!r} before line {line} concludes it. That works here, but not in a program that fires rules in order
  ko: "이 규칙은 {line}행에서 결론이 나기 전에 {pair!r}을(를) 읽습니다. 여기서는 그 결론이 반영되지만 규칙을 순서대로 실행하는 프로그램에서는 반영되지 않습니다"
no_such_term:
  en: "there is no term {word!r} of {name!r}"
  ko: "{name!r}에 {word!r} 용어가 없습니다"
no_such_rule:
  en: "there is no rule {index}"
  ko: "{index}번 규칙이 없습니다"
not_a_term:
  en: "{word!r} is not a term of {name!r}"
  ko: "{word!r}은(는) {name!r}의 용어가 아닙니다"
weight_range:
  en: "a weight must be from 0 to 1"
  ko: "가중치는 0에서 1 사이여야 합니다"
shared_value:
  en: a value that must change is shared, by a YAML alias or by a rule with two weights
  ko: "바꾸려는 값을 YAML 별칭이나 가중치가 둘인 규칙이 함께 쓰고 있습니다"
write_it_out:
  en: "Write it out in each place."
  ko: "각 위치에 값을 따로 적으십시오."
cannot_hold:
  en: "{form} cannot hold {what}"
  ko: "{form} 형식에 담을 수 없습니다: {what}"
another_format:
  en: "Choose another format."
  ko: "다른 형식을 선택하십시오."
rule_without_condition:
  en: "a rule with no condition"
  ko: "조건이 없는 규칙"
not_before_bracket:
  en: "'not' before a bracket, with {conjunction} and {disjunction}"
  ko: "{conjunction}과 {disjunction}을 쓸 때 괄호 앞의 'not'"
which_cosine:
  en: "Cosine is centre and width to fuzzylite, but half width and centre to jFuzzyLogic"
  ko: "Cosine의 인수는 fuzzylite에서는 중심과 폭이고 jFuzzyLogic에서는 반폭과 중심입니다"
say_which_cosine:
  en: "For jFuzzyLogic's, write COSINE. For fuzzylite's, add 'DEFAULT := nan;' to an output."
  ko: "jFuzzyLogic의 것이면 COSINE으로 적고, fuzzylite의 것이면 출력에 'DEFAULT := nan;'을 넣으십시오."
initial_unused:
  en: "the initial {initial} is not used"
  ko: "초깃값 {initial}은(는) 쓰지 않습니다"
the_declaration:
  en: "the declaration {declaration!r}"
  ko: "선언 {declaration!r}"
use_real:
  en: "Use REAL."
  ko: "REAL을 쓰십시오."
not_declared:
  en: "{name!r} is not declared in {value}"
  ko: "{name!r}이(가) {value}에 선언되어 있지 않습니다"
defined_again:
  en: "{name!r} is defined again, and this definition counts"
  ko: "{name!r}이(가) 다시 정의되어 이 정의를 씁니다"
in_variable:
  en: "'{keyword}{body}' in a variable"
  ko: "변수 안의 '{keyword}{body}'"
in_block:
  en: "'{keyword}{body}' in a rule block"
  ko: "규칙 블록 안의 '{keyword}{body}'"
not_dual:
  en: "AND and OR are used as stated, but jFuzzyLogic keeps only the later one and its dual"
  ko: "AND와 OR를 적힌 대로 쓰지만, jFuzzyLogic은 나중에 적은 것과 그 쌍대 연산자만 씁니다"
tsukamoto:
  en: "COGS on terms that are not singletons, as in a Tsukamoto system,"
  ko: "싱글톤이 아닌 용어의 COGS(Tsukamoto 방식)"
use_cog:
  en: "Use COG for a Mamdani system."
  ko: "Mamdani 방식에는 COG를 쓰십시오."
one_block_a_file:
  en: Put each one in its own file.
  ko: "블록마다 파일을 나누십시오."
cannot_read:
  en: "cannot read {body!r}"
  ko: "{body!r}을(를) 읽을 수 없습니다"
the_block:
  en: "the block {keyword}"
  ko: "{keyword} 블록"
unexpected:
  en: "did not expect {found!r} here"
  ko: "이 위치에 {found!r}이(가) 올 수 없습니다"
unexpected_after_end:
  en: "did not expect {body!r} here"
  ko: "이 위치에 {body!r}이(가) 올 수 없습니다"
no_end:
  en: "this block has no END"
  ko: "이 블록에 END가 없습니다"
cut_short:
  en: "Was the file cut short?"
  ko: "파일이 중간에 끊기지 않았는지 확인하십시오."
singleton_height:
  en: "a singleton with a height"
  ko: "높이가 있는 싱글톤"
the_hedge:
  en: "the hedge {beyond!r}"
  ko: "수식어 {beyond!r}"
the_shape:
  en: "the shape {kind!r}"
  ko: "형상 {kind!r}"
expected_setting:
  en: "expected 'Key=value' but found {content!r}"
  ko: "'Key=value'가 와야 하는데 {content!r}이(가) 있습니다"
expected_system:
  en: "expected [System] but found {content!r}"
  ko: "[System]이 와야 하는데 {content!r}이(가) 있습니다"
the_type:
  en: "the type {value!r}"
  ko: "유형 {value!r}"
announced:
  en: "{value} {key} are announced, but there are {found}"
  ko: "{key}이(가) {value}개라고 되어 있으나 {found}개입니다"
name_taken:
  en: "the name {name!r} is taken, so this one is called {own!r}"
  ko: "{name!r} 이름이 이미 있어 이것은 {own!r}(으)로 부릅니다"
announced_terms:
  en: "{value} terms are announced, but there are {terms}"
  ko: "용어가 {value}개라고 되어 있으나 {terms}개입니다"
fis_term:
  en: "A term reads: MF1='low':'trimf',[0 1 2]."
  ko: "용어는 다음과 같이 적습니다: MF1='low':'trimf',[0 1 2]."
unreadable_term:
  en: "cannot read the term {value!r}"
  ko: "용어 {value!r}을(를) 읽을 수 없습니다"
disabled_variable:
  en: "a variable that is not enabled"
  ko: "비활성화된 변수"
delete_variable:
  en: "Delete it and its rules."
  ko: "이 변수와 관련 규칙을 지우십시오."
no_term_number:
  en: "{name!r} has no term number {code:figures}"
  ko: "{name!r}에 {code:figures}번 용어가 없습니다"
hedge_number:
  en: "the hedge in the term number {code:figures}"
  ko: "용어 번호 {code:figures}의 수식어"
unreadable_rule:
  en: "cannot read {content!r}"
  ko: "{content!r}을(를) 읽을 수 없습니다"
fis_rule:
  en: "A rule reads: 1 2, 3 (1) : 1."
  ko: "규칙은 다음과 같이 적습니다: 1 2, 3 (1) : 1."
fis_weight:
  en: "a rule needs a weight from 0 to 1, and then 1 (and) or 2 (or)"
  ko: "규칙에는 0~1의 가중치와 1(and) 또는 2(or)가 있어야 합니다"
concludes_nothing:
  en: "the rule concludes nothing, and is left out"
  ko: "결론이 없는 규칙이어서 제외했습니다"
never_fires:
  en: "the rule has no condition, so it never fires"
  ko: "조건이 없어 적용되지 않는 규칙입니다"
fis_not_chained:
  en: "FIS cannot hold a rule that reads an output. Use the system's FLL or FCL file."
  ko: "FIS에는 출력을 읽는 규칙을 담을 수 없습니다. 같은 시스템의 FLL이나 FCL 파일을 쓰십시오."
one_system:
  en: "a FIS file needs one [System] section"
  ko: "FIS 파일에는 [System] 절이 하나 있어야 합니다"
only_sugeno:
  en: "only the output of a Sugeno system can have constant or linear terms"
  ko: "상수나 선형 용어는 Sugeno 방식의 출력에만 쓸 수 있습니다"
term_height:
  en: "a term with a height"
  ko: "높이가 있는 용어"
hedge_in:
  en: "the hedge in '{clause}'"
  ko: "'{clause}'의 수식어"
and_with_or:
  en: "a rule with both 'and' and 'or'"
  ko: "'and'와 'or'를 함께 쓴 규칙"
chained_rule:
  en: "a chained rule (one that reads an output)"
  ko: "연쇄 규칙(출력을 읽는 규칙)"
variable_twice:
  en: "a rule that names one variable twice"
  ko: "한 변수를 두 번 쓴 규칙"
outputs_differ:
  en: "outputs that differ in their {name}"
  ko: "{name}이(가) 서로 다른 출력"
input_not_held:
  en: "lock-range is not used: an input out of range has no answer"
  ko: "lock-range는 쓰지 않습니다. 범위를 벗어난 입력에는 결과가 없습니다"
key_in_input:
  en: "the key {key!r} in an input"
  ko: "입력의 {key!r} 키"
the_defuzzifier:
  en: "the defuzzifier {value!r}"
  ko: "비퍼지화 방법 {value!r}"
the_default:
  en: "the default {value}"
  ko: "기본값 {value}"
key_in_output:
  en: "the key {key!r} in an output"
  ko: "출력의 {key!r} 키"
the_activation:
  en: "the activation {value!r}"
  ko: "활성화 방법 {value!r}"
use_general:
  en: "Use General."
  ko: "General을 쓰십시오."
disabled_block:
  en: "the rules of this block are left out: it is not enabled"
  ko: "비활성화된 블록이어서 규칙을 제외했습니다"
key_in_block:
  en: "the key {key!r} in a rule block"
  ko: "규칙 블록의 {key!r} 키"
expected_pair:
  en: "expected 'key: value' but found {content!r}"
  ko: "'key: value'가 와야 하는데 {content!r}이(가) 있습니다"
key_outside:
  en: "the key {head!r} outside a variable or a rule block"
  ko: "변수나 규칙 블록 밖의 {head!r} 키"
constant_unweighted:
  en: "a constant or linear term without WeightedAverage or WeightedSum"
  ko: "WeightedAverage나 WeightedSum 없이 쓴 상수 또는 선형 용어"
output_not_held:
  en: "lock-range is not used: an answer may leave its range"
  ko: "lock-range는 쓰지 않습니다. 결과가 범위를 벗어날 수 있습니다"
aggregation_unused:
  en: "the aggregation is not used: every rule counts by its strength, as in fuzzylite 6"
  ko: "집계 방법은 쓰지 않습니다. fuzzylite 6과 같이 모든 규칙을 적합도만큼 반영합니다"
not_linear:
  en: "the function {formula!r}, which is not linear in the inputs,"
  ko: "입력에 대해 선형이 아닌 함수 {formula!r}"
empty_name:
  en: "a variable or a term has an empty name"
  ko: "이름이 빈 변수나 용어가 있습니다"
is_not:
  en: "{name!r} is not {what}"
  ko: "{name!r}은(는) {what}이(가) 아닙니다"
two_weights:
  en: "the rule has two weights"
  ko: "규칙에 가중치가 둘 있습니다"
keep_one_weight:
  en: "Keep 'with' or 'weight:'."
  ko: "'with'와 'weight:' 중 하나만 남기십시오."
an_output:
  en: "an output"
  ko: "출력"
cell_count:
  en: "the row {word!r} has {count} cells, not {count2}"
  ko: "{word!r} 행의 칸이 {count2}개가 아니라 {count}개입니다"
lock_form:
  en: "a lock names a row, or a cell as [row, column]"
  ko: "잠금에는 행이나 [행, 열] 형식의 칸을 적습니다"
an_input:
  en: "an input"
  ko: "입력"
case_lacks:
  en: "the case gives no value for {name!r}"
  ko: "시험 사례에 {name!r} 값이 없습니다"
give_every_input:
  en: "Give every input."
  ko: "모든 입력을 적으십시오."
more_errors:
  en: "has {count:num} more errors"
  ko: "오류가 {count:num}건 더 있습니다"
known_suffixes: {en: "End it with one of: {formats}.", ko: "다음 중 하나로 끝내십시오: {formats}."}
unknown_format: {en: "does not have the ending of a rule file's format", ko: "규칙 파일 형식의 확장자가 아닙니다"}
range_given:
  en: "{name} had no range, and is given {low:figures} to {high:figures}"
  ko: "{name}에 범위가 없어 {low:figures}~{high:figures}(으)로 정했습니다"
empty_rules:
  en: "{empty} rules with no condition are left out"
  ko: "조건이 없는 규칙 {empty}개를 제외했습니다"
trends:
  en: "declared monotonicity"
  ko: "단조성 선언"
no_place:
  en: "{form} cannot hold these, so they are left out: {lost}"
  ko: "{form} 형식에 담을 수 없는 항목: {lost}"
needs_shape:
  en: "a term needs a shape, such as {{triangle: [0, 1, 2]}}"
  ko: "용어에는 {{triangle: [0, 1, 2]}}와 같은 형상이 있어야 합니다"
one_shape:
  en: "a term needs just one shape of: {kinds}"
  ko: "용어에는 다음 형상 중 하나만 적습니다: {kinds}"
only_points:
  en: "only a discrete term or singletons have points, each as [x, membership]"
  ko: "점은 discrete와 singletons 용어에만 [x, 소속도] 형식으로 적습니다"
neither:
  en: "{cell!r} is neither a number nor a term"
  ko: "{cell!r}은(는) 숫자도 용어도 아닙니다"
resolution:
  en: "the resolution must be from 2 to {max_resolution:num}"
  ko: "해상도는 2에서 {max_resolution:num} 사이여야 합니다"
not_an_input:
  en: "{name!r} is not an input"
  ko: "{name!r}은(는) 입력이 아닙니다"
no_value:
  en: "no value is given for {n!r}"
  ko: "{n!r} 값이 없습니다"
lengths_differ:
  en: "the inputs are not of one length"
  ko: "입력의 길이가 서로 다릅니다"
names_collide:
  en: "two of its names would both become one name of {name!r}"
  ko: "두 이름이 {name!r}의 같은 이름이 됩니다"
needs_variables:
  en: "a rule base needs at least one input and one output"
  ko: "규칙 파일에는 입력과 출력이 하나 이상 있어야 합니다"
input_and_output:
  en: "{name!r} is both an input and an output"
  ko: "{name!r}이(가) 입력이면서 출력입니다"
linear_input:
  en: "only an output can have a linear term"
  ko: "선형 용어는 출력에만 쓸 수 있습니다"
mixes_singletons:
  en: "{name!r} mixes singletons with other shapes"
  ko: "{name!r}에 싱글톤과 다른 형상이 섞여 있습니다"
linear_defuzzifier:
  en: "the linear terms of {name!r} need the defuzzifier weighted_average or weighted_sum"
  ko: "{name!r}의 선형 용어에는 비퍼지화 방법으로 weighted_average나 weighted_sum을 써야 합니다"
needs_values:
  en: "a weighted output needs constant or linear terms, and {name!r} is neither (Tsukamoto systems are not supported)"
  ko: "가중 출력에는 상수나 선형 용어만 쓸 수 있는데 {name!r}은(는) 그렇지 않습니다(Tsukamoto 방식은 지원하지 않습니다)"
linear_count:
  en: "the linear term {name!r} needs {count} numbers: a factor for each input, and a constant"
  ko: "선형 용어 {name!r}에는 입력별 계수와 상수로 숫자 {count}개가 필요합니다"
hedged_value:
  en: "a constant or linear conclusion cannot have a hedge"
  ko: "상수나 선형 결론에는 수식어를 붙일 수 없습니다"
circle:
  en: "the rules depend on each other in a circle: {cycle}"
  ko: "규칙이 순환합니다: {cycle}"
the_end:
  en: "the end"
  ko: "문장의 끝"
expected:
  en: "expected {wanted} but found {found}"
  ko: "{wanted}이(가) 와야 하는데 {found}이(가) 있습니다"
too_deep:
  en: "the condition is nested over {max_nesting} levels deep"
  ko: "조건이 {max_nesting}단계보다 깊게 중첩되었습니다"
a_term_of:
  en: "a term of {variable!r}"
  ko: "{variable!r}의 용어"
not_a_term_of:
  en: "{word!r} is not a term of {variable!r}"
  ko: "{word!r}은(는) {variable!r}의 용어가 아닙니다"
a_weight:
  en: "a weight from 0 to 1"
  ko: "0~1의 가중치"
lacks_is:
  en: "{word!r} lacks the word 'is'"
  ko: "{word!r}에 'is'가 빠졌습니다"
word_is_not:
  en: "{word!r} is not {what}"
  ko: "{word!r}은(는) {what}이(가) 아닙니다"
unknown_shape:
  en: "unknown shape {kind!r}"
  ko: "{kind!r} 형상을 알 수 없습니다"
its_numbers:
  en: "Its numbers are {form}."
  ko: "숫자는 {form} 순서입니다."
needs_finite:
  en: "needs finite numbers"
  ko: "유한한 숫자가 필요합니다"
needs_height:
  en: "needs a height above 0 and at most 1, not {height:figures}"
  ko: "0보다 크고 1 이하인 높이가 필요한데 {height:figures}입니다"
needs_points:
  en: "needs points with memberships from 0 to 1"
  ko: "소속도가 0~1인 점이 필요합니다"
needs_factors:
  en: "needs its numbers, and no height"
  ko: "높이 없이 숫자만 적어야 합니다"
needs_count:
  en: "needs {count} numbers, not {count2}"
  ko: "숫자 {count}개가 필요한데 {count2}개입니다"
needs_order:
  en: "needs its positions in rising order"
  ko: "위치를 오름차순으로 적어야 합니다"
needs_width:
  en: "needs a width above 0"
  ko: "0보다 큰 폭이 필요합니다"
needs_two:
  en: "needs two different positions"
  ko: "서로 다른 두 위치가 필요합니다"
bad_range:
  en: "{name!r} has the range {low:figures} to {high:figures}"
  ko: "{name!r}의 범위가 {low:figures}~{high:figures}입니다"
give_range:
  en: "Give two finite numbers, the lower one first."
  ko: "유한한 두 수를 작은 것부터 적으십시오."
no_terms:
  en: "{name!r} has no terms"
  ko: "{name!r}에 용어가 없습니다"
give_a_term:
  en: "Give it at least one."
  ko: "하나 이상 정의하십시오."
uncovered:
  en: "no term of {name} covers {stretch}, so no rule gives {output} at {point}"
  ko: "{name}의 {stretch} 구간에 용어가 없어 {point}에서 {output}을(를) 내는 규칙이 없습니다"
gap:
  en: "no rule gives {output} at {point}"
  ko: "{point}에서 {output}을(를) 내는 규칙이 없습니다"
give_in_range:
  en: "Give a value from {low:figures} to {high:figures}, or a term."
  ko: "{low:figures}~{high:figures}의 값이나 용어를 적으십시오."
out_of_range:
  en: "{name} = {inputs} is out of range"
  ko: "{name} = {inputs}은(는) 범위를 벗어납니다"
never_true:
  en: "no value in the range makes '{str}' true"
  ko: "범위 안에 '{str}'을(를) 만족하는 값이 없습니다"
zero_weight:
  en: "its weight is 0"
  ko: "가중치가 0입니다"
no_condition:
  en: "it has no condition"
  ko: "조건이 없습니다"
never_reached: {en: "no input makes its condition true", ko: "조건에 이르는 입력이 없습니다"}
hollow:
  en: "the term '{hollow}' has no membership anywhere in the output's range"
  ko: "'{hollow}'이(가) 출력 범위 전체에서 0입니다"
dead: {en: "'{text}' can never change the answer: {why}", ko: "'{text}' 규칙은 적용될 수 없습니다. {why}"}
rule_on_line:
  en: "'{text}' on line {line}"
  ko: "{line}행의 '{text}'"
sampled:
  en: "only {max_points:num} random combinations of terms were tried for gaps"
  ko: "규칙의 빈틈은 무작위 용어 조합 {max_points:num}개로만 검사했습니다"
would_be_csv:
  en: is not the name of a CSV file
  ko: CSV 파일의 이름이 아닙니다
end_in_csv:
  en: "End its name in .csv."
  ko: "파일 이름을 .csv로 끝내십시오."
outside:
  en: "{name} is outside {limits} in {outside}: no answer"
  ko: "{outside}에서 {name}이(가) {limits} 범위를 벗어나 결과가 없습니다"
blank:
  en: "{name} is blank in {missing}: no answer"
  ko: "{missing}에서 {name}이(가) 비어 있어 결과가 없습니다"
unfired:
  en: "no rule gives {n} in {rows}"
  ko: "{rows}에서 {n}을(를) 내는 규칙이 없습니다"
write_trend:
  en: "Write OUTPUT:INPUT:increasing or OUTPUT:INPUT:decreasing."
  ko: "OUTPUT:INPUT:increasing 또는 OUTPUT:INPUT:decreasing으로 적으십시오."
bad_trend:
  en: "cannot read the trend {stated!r}"
  ko: "경향 {stated!r}을(를) 읽을 수 없습니다"
picture_suffixes: {en: "End it with one of: {value}.", ko: "다음 중 하나로 끝내십시오: {value}."}
not_a_picture: {en: "does not have the ending of a picture's format", ko: "그림 형식의 확장자가 아닙니다"}
add_cases:
  en: "Add 'cases:' to a YAML file, or give a table of them with --cases."
  ko: "YAML 파일에 'cases:'를 넣거나 --cases로 표를 지정하십시오."
no_cases:
  en: "has no cases"
  ko: "시험 사례가 없습니다"
same_file:
  en: "is the file to convert"
  ko: "변환할 파일과 같습니다"
name_new_file:
  en: "Name a new file."
  ko: "새 파일 이름을 지정하십시오."
given_twice:
  en: "{name!r} is given twice"
  ko: "{name!r}이(가) 두 번 지정되었습니다"
bad_assignment:
  en: "cannot read {word!r}"
  ko: "{word!r}을(를) 읽을 수 없습니다"
write_assignment:
  en: "Write NAME=VALUE, in quotes if it holds a space."
  ko: "NAME=VALUE로 적고, 공백이 있으면 따옴표로 묶으십시오."
wrote_rules:
  en: "Wrote {rules:num} rules to {path}"
  ko: "규칙 {rules:num}개를 {path}에 저장했습니다"
first_maximum:
  en: fuzzylite 6 will answer differently where an output has several separate maxima. It takes the middle of the first, not the mean of all.
  ko: 출력의 최댓값이 여러 곳에 떨어져 있으면 fuzzylite 6의 결과가 다릅니다. 전체의 평균이 아니라 첫 구간의 중앙을 취합니다.
untested:
  en: "Not tested: whether a worse value of {inputs} can give a better {output}. To test it, declare the trend under 'monotone:', or give --monotone {output}:{input}:increasing (or decreasing)."
  ko: "{inputs} 값이 나빠질 때 {output} 값이 오히려 좋아지는지는 검사하지 않았습니다. 검사하려면 'monotone:'에 경향을 선언하거나 --monotone {output}:{input}:increasing(또는 decreasing)을 지정하십시오."
untested_states:
  en: "Not tested: the order of the states. 'assess --data' warns if it differs from that of the shipped file."
  ko: "손상 단계의 순서는 검사하지 않았습니다. 기본 파일의 순서와 어긋나면 'assess --data'가 경고합니다."
