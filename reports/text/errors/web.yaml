# Errors and warnings: the workbench's requests.
added_copy:
  en: "{name} was listed already, as bridge {first}. It is now listed twice: this copy is bridge {copy}. If that was a mistake, archive the copy on its page."
  ko: "{name}은(는) 이미 {first}번 교량으로 등록되어 있어, {copy}번으로 중복 등록되었습니다. 실수라면 해당 교량 화면에서 사본을 보관 처리하세요."
refuse_copies:
  en: "Add --no-again to refuse a second import."
  ko: "중복 등록을 막으려면 --no-again을 붙이세요."
copy_of:
  en: "{name} (copy of {number})"
  ko: "{name} ({number}번의 사본)"
wrong_value:
  en: "the value has the wrong form"
  ko: "값의 형식이 맞지 않습니다"
not_json:
  en: "the request is not valid JSON"
  ko: "요청이 올바른 JSON이 아닙니다"
