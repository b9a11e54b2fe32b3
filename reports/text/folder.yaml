# What the reader says of a bridge's folder as a whole.
no_sheet:
  en: "bridge.yaml names no inspection sheet, so {file} was not read as one. To use it, add 'sheet: {file}'."
  ko: "bridge.yaml에 조사표가 지정되지 않아 {file} 파일을 조사표로 읽지 않았음. 사용하려면 'sheet: {file}' 항목을 추가해야 함."
