# Errors and warnings: tables.
more_problems:
  en: "has {rest:num} more such problems"
  ko: "같은 문제가 {rest:num}건 더 있습니다"
blank:
  en: "is blank"
  ko: "비어 있습니다"
fill_or_remove:
  en: "Fill it in, or remove the row."
  ko: "값을 채우거나 그 행을 지우십시오."
open_quote:
  en: "has a quotation mark that is never closed, or a cell of enormous length"
  ko: "닫히지 않은 따옴표가 있거나 지나치게 긴 칸이 있습니다"
close_quote:
  en: "Close it or remove it."
  ko: "따옴표를 닫거나 지우십시오."
document_too_long:
  en: "has more than the limit of {max_xml_bytes:num} bytes of text"
  ko: "본문이 한도인 {max_xml_bytes:num}바이트를 넘습니다"
copy_tables:
  en: "Copy the tables into a document of their own."
  ko: "표만 새 문서에 복사하십시오."
save_as_new_format:
  en: "Open it and save it as HWPX or DOCX."
  ko: "문서를 열어 HWPX 또는 DOCX로 저장하십시오."
old_document:
  en: "is a document in the old HWP or DOC format"
  ko: "이전 형식(HWP, DOC)의 문서입니다"
too_many_cells: {en: "has more than the limit of {max_cells:num} cells", ko: "칸 수가 한도인 {max_cells:num}개를 넘습니다"}
save_as_csv:
  en: "Save it as CSV."
  ko: "CSV로 저장하십시오."
resave_document:
  en: "Open it and save it again, without a password."
  ko: "문서를 열어 암호 없이 다시 저장하십시오."
unreadable_document:
  en: "cannot be read as a document ({error})"
  ko: "문서를 읽을 수 없습니다({error})"
heading_twice:
  en: "has two columns headed {cell!r}"
  ko: "머리글이 {cell!r}인 열이 두 개입니다"
rename_one:
  en: "Rename or remove one."
  ko: "한쪽의 이름을 바꾸거나 지우십시오."
resave:
  en: "Open it in a spreadsheet program and save it as xlsx or CSV."
  ko: "스프레드시트 프로그램에서 열어 xlsx 또는 CSV로 저장하십시오."
not_a_table:
  en: "is a web page, XML or PDF, and not a table"
  ko: "표가 아니라 웹 페이지, XML 또는 PDF입니다"
no_header:
  en: "is empty, or has no header near its top"
  ko: "비어 있거나 윗부분에 머리글이 없습니다"
no_table:
  en: "holds no table"
  ko: "표가 없습니다"
empty:
  en: "is empty"
  ko: "비어 있습니다"
too_many_columns:
  en: "has more than the limit of {max_columns:num} columns"
  ko: "열 수가 한도인 {max_columns:num}개를 넘습니다"
too_many_rows:
  en: "has more than the limit of {max_rows:num} rows"
  ko: "행 수가 한도인 {max_rows:num}개를 넘습니다"
split:
  en: "Split it."
  ko: "파일을 나누십시오."
quote_text:
  en: Put text that holds {delimiter!r} in quotes, or give the extra column a heading.
  ko: "{delimiter!r}이(가) 든 글은 따옴표로 묶거나, 남는 열에 머리글을 넣으십시오."
overlong:
  en: "has more cells than the header"
  ko: "머리글보다 칸이 많습니다"
no_sheet:
  en: "has no sheet {sheet!r}"
  ko: "{sheet!r} 시트가 없습니다"
keep_one_sheet:
  en: "Keep one of them in the file, or hide the others."
  ko: "하나만 남기거나 나머지 시트를 숨기십시오."
several_sheets:
  en: "has such a table on each of the sheets {names}"
  ko: "같은 표가 여러 시트({names})에 있습니다"
not_one_file:
  en: "is an archive that does not hold exactly one file"
  ko: "파일이 하나만 든 압축 파일이 아닙니다"
unpack:
  en: "Unpack it."
  ko: "압축을 푸십시오."
cells_or_bytes:
  en: "{max_cells:num} cells or {max_unpacked_bytes:num} bytes of text"
  ko: "{max_cells:num}칸 또는 글 {max_unpacked_bytes:num}바이트"
delete_stray:
  en: "Delete stray cells far below or beside the table, or save it as CSV."
  ko: "표에서 멀리 떨어진 칸을 지우거나 CSV로 저장하십시오."
spans_too_much:
  en: covers more than the limit of {limit}
  ko: "범위가 한도({limit})를 넘습니다"
unreadable_workbook:
  en: "cannot be read as a spreadsheet ({error})"
  ko: "스프레드시트로 읽을 수 없습니다({error})"
too_long_for_xlsx:
  en: "{name!r} has too many rows for xlsx"
  ko: "{name!r}의 행이 xlsx에 담기에 너무 많습니다"
use_csv:
  en: "Use CSV."
  ko: "CSV를 쓰십시오."
not_xlsx: {en: "does not have the ending of a workbook", ko: "엑셀 파일의 확장자가 아닙니다"}
end_in_xlsx:
  en: "End it in .xlsx."
  ko: "이름을 .xlsx로 끝내십시오."
resave_unlocked: {en: "Open it in a spreadsheet program and save it as xlsx or CSV, without a password.", ko: "스프레드시트 프로그램에서 열어 암호 없이 xlsx 또는 CSV로 저장하십시오."}
no_column: {en: "has no column {name!r}", ko: "{name!r} 열이 없습니다"}
is_it: {en: "Is it {heading!r}?", ko: "혹시 {heading!r}입니까?"}
head_it: {en: "Name the column {names}.", ko: "머리글을 {names}(으)로 적으십시오."}
