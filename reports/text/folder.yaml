# What the reader says of a bridge's folder as a whole.
no_sheet:
  en: "bridge.yaml names no inspection sheet, so {file} was not read as one. To use it, add 'sheet: {file}'."
  ko: "bridge.yaml에 조사표가 지정되지 않아 {file} 파일을 조사표로 읽지 않았음. 사용하려면 'sheet: {file}' 항목을 추가해야 함."
one_span:
  en: "'spans_m: {written}' was read as one span with a decimal comma. For several spans, write [{written}]."
  ko: "'spans_m: {written}'의 쉼표를 소수점으로 보아 한 경간으로 읽었음. 여러 경간이면 [{written}] 형식으로 적어야 함."
