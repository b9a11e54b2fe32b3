# A command line that cannot be parsed.
see_help: {en: "See '{command} --help'.", ko: "'{command} --help --lang ko'를 보십시오."}
missing: {en: "{name} is missing", ko: "{name} 값이 없습니다"}
no_option: {en: "there is no option {name}", ko: "{name} 옵션은 없습니다"}
no_command: {en: "there is no command {name!r}", ko: "{name!r} 명령은 없습니다"}
lacks_value: {en: "a value is missing after {name}", ko: "{name} 뒤에 값이 빠져 있습니다"}
takes_no_value: {en: "{name} takes no value", ko: "{name} 옵션에는 값을 적지 않습니다"}
bad_value: {en: "the value of {name} cannot be used", ko: "{name}의 값이 올바르지 않습니다"}
whole_number: {en: "{name} needs a whole number", ko: "{name}에는 정수를 적어야 합니다"}
number:
  en: "{name} needs a number such as 2.5 or 5000000, with no unit and no commas"
  ko: "{name}에는 2.5나 5000000처럼 단위와 쉼표가 없는 숫자를 적어야 합니다"
least: {en: "The least is {limit}.", ko: "최솟값은 {limit}입니다."}
most: {en: "The greatest is {limit}.", ko: "최댓값은 {limit}입니다."}
too_many: {en: "the command has words that it does not take: {words}", ko: "명령에 필요 없는 인수가 있습니다: {words}"}
quote:
  en: If a name holds a space, put it in quotes. If it is an option's value, write the option before it.
  ko: 공백이 있는 이름은 따옴표로 묶고, 옵션의 값이라면 그 앞에 옵션을 적으십시오.
other: {en: "the command is not understood ({said})", ko: "명령을 해석할 수 없습니다(원문: {said})"}
