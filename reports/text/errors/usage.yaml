# A command line that cannot be parsed.
missing:
  en: "{name} is missing. See '{command} --help'."
  ko: "{name} 값이 없습니다. '{command} --help'를 보십시오."
no_option:
  en: "there is no option {name}. See '{command} --help'."
  ko: "{name} 옵션은 없습니다. '{command} --help'를 보십시오."
bad_value:
  en: "the value of {name} cannot be used. See '{command} --help'."
  ko: "{name}의 값이 올바르지 않습니다. '{command} --help'를 보십시오."
other:
  en: "the command is not understood ({said}). See '{command} --help'."
  ko: "명령을 해석할 수 없습니다(원문: {said}). '{command} --help'를 보십시오."
