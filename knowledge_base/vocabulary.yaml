# The words that sheets use. Model-written, from the terms of the Korean guideline's tables 1.11 to
# 1.30 and of the trade. A bridge's own file (`vocabulary:` in bridge.yaml) has the same shape, needs
# only what it adds, and wins over this one.
#
# Case, spacing, hyphens and an English plural do not matter. The longest word wins. The names and
# labels in members.yaml, defects.yaml and rules/damage.yaml are known without being listed.
format_version: 2

# A unit in brackets is read from the heading. Of two headings for one column, the earlier wins.
headers:
  member: [부재, 부재명, 부재명칭, 부재종류, 부재구분, 점검부재, 대상부재, 손상부재, 점검부위, element, component, member name, member type, 부위, 조사부재, 조사부위, 손상부위, 구조부재, 부재별, structural element, element name, element type, 구분]
  part: [세부부재, 세부부위, 세부구분, 부재상세, sub element, sub member]
  location: [위치, 부재위치, 경간, 경간/지점, 경간(지점), 경간번호, 지점, 손상위치, 발생위치, 점검위치, 조사위치, 부재번호, 지간, 지점번호, 경간 및 지점, 결함위치, span, span/support, support, position, loc, span no, span number]
  defect: [손상, 손상내용, 손상종류, 손상유형, 손상명, 손상현황, 결함, 결함내용, 결함종류, 결함유형, 결함명, 결함 및 손상, 손상 및 결함, 점검내용, 조사내용, 결함 및 손상내용, 손상 및 결함내용, 결함 및 손상현황, 손상 및 결함현황, 손상 및 결함종류, 결함 및 손상종류, 결함현황, 손상형태, 손상상태, 손상항목, 손상구분, 점검결과, 조사결과, 외관조사 결과, 외관상태, damage, defect type, damage type, defect description, finding, distress, observation, description, defects, defect name, damage description, deficiency, findings, observations]
  severity: [심각도, 손상 심각도, 손상정도, 정도]
  extent: [범위, 손상 범위]
  exposure: [노출, 노출 정도, 노출환경, 환경, environment]
  confidence: [확신도, 확신, 신뢰도, 확실성, certainty]
  grade: [등급, 상태등급, 평가등급, 손상등급, 상태평가, 상태평가 결과, condition grade, rating]
  beta: [β, 신뢰도 지수, 신뢰성 지수, reliability index]
  crack width: [균열폭, 최대 균열폭, 균열너비, cw, max crack width, crack opening, 폭(mm), 균열폭원, 최대폭(mm), width (mm), width_mm, width (in)]
  length: [길이, 손상길이, 균열길이, 연장, 세로, crack length, l]
  width: [너비, 폭, 손상폭, 가로, 높이, breadth, height, w, b]
  depth: [깊이, 손상깊이]
  size: [규모, 손상규모, 결함규모, 크기, 손상크기, 치수, dimensions, defect size]
  count: [개소, 개소수, 개수, 갯수, 수량(EA), 수량(개소), 수량(개), 발생개소, 손상개소, number of defects, occurrences, ea, no of defects]
  area: [면적, 손상면적, damaged area, affected area]
  quantity: [물량, 손상물량, 금회물량, 금회 손상물량, 결함물량, 수량, 손상수량, qty, amount]
  unit: [단위, units, uom, unit of measure]
  share: [비율, 손상 비율, 손상률, 손상율, 면적률, 면적율, affected share, percent, percentage]
  repaired: [보수 여부, 보수유무, 보수완료, 조치여부, 단면복구완료, 재타설완료]
  status: [신/구, 신구, 신규/기존, 신규여부, 진행여부, 보수현황, 조치현황, 조치결과, new/old]
  wording: [원문, as written]
  note: [비고, 메모, 특이사항, 참고, 의견, notes, remark, remarks, comment, comments]
  photo: [사진, 사진파일, photos, picture, image]
  inspector: [점검자, 조사자, inspected by, surveyor]
  bridge: [교량명, 시설물명, 구조물명, bridge name, structure name]

# Columns and worksheets that are left unread without a remark.
unread: [guide, lists, 작성 안내, 번호, 순번, 연번, 손상번호, 사진번호, 망도번호, "no", number, id, item, ref, 전회 기록, last time, 점검일, 점검일자, 조사일, 조사일자, date]

# Where a cell names several members, as in "교각 기초", the one listed first here is meant.
# `support` is an abutment or a pier, by its location. `ancillary` things are listed, not graded.
# `g#` is a cell that holds only G and a number.
members:
  ancillary: [점검시설, 점검로, 점검통로, 점검계단, 점검사다리, 점검대차, 출입문, 가로등, 조명시설, 표지판, 교명주, 교명판, 설명판, 첨가물, 접속도로, 접속포장, 접속슬래브, 접속슬라브, 접속판, 점검난간, 점검발판, 교량등, 신호등, 전선관, 통신관, 상수관, inspection walkway, catwalk, ladder, lighting, lamp post, sign, name plate, utility, utilities, approach road, approach slab]
  drainage: [배수, 배수구, 배수관, 배수로, 배수장치, 배수설비, 집수구, 집수정, 유도배수관, drain, drainage system, scupper, gully, downpipe, downspout]
  railing: [난간, 연석, 난간연석, 방호벽, 방호울타리, 방호책, 중앙분리대, 중분대, 방음벽, 방음판, 가드레일, 경계석, 차광망, 낙석방지망, 낙석방지책, 투석방지망, 추락방지시설, parapet, barrier, guardrail, handrail, rail, kerb, curb, median, fence]
  expansion joint: [신축이음장치, 신축이음부, 신축장치, 신축줄눈, 이음장치, 조인트, 후타재, 신축이음매, 죠인트, joint, movement joint, exp joint, ej, ej#, j#]
  bearing: [받침, 받침장치, 교좌, 교좌장치, 탄성받침, 포트받침, 강재받침, 베어링, 슈, 전단키, 낙교방지장치, 교량받침장치, 면진받침, 받침몰탈, 받침모르타르, shoe, shear key, sh#, bearing pad]
  pavement: [포장, 포장부, 포장면, 교면, 노면, 아스팔트, 보도, 보도부, surfacing, wearing surface, wearing course, overlay, asphalt, sidewalk, footway]
  cross beam: [세로보, 횡빔, 횡형, 횡거더, 격벽, 다이아프램, 다이어프램, 브레이싱, 수직브레이싱, 수평브레이싱, 크로스빔, 2차부재, 이차부재, 수직브레싱, 수평브레싱, 브레싱, 스트럿, cross girder, cross frame, floor beam, diaphragm, bracing, stringer, secondary member, cb#, crossbeam, lateral bracing]
  foundation: [확대기초, 직접기초, 말뚝, 파일, 우물통, 케이슨, 푸팅, 기초부, 후팅, 확대기초부, footing, pile, pile cap, caisson, drilled shaft]
  girder: [주형, 주거더, 거어더, 빔, 강박스, 박스, 복부판, beam, main girder, box, 주형보, 주빔, 거더부, stb, g#, t형보, t형거더, t beam, 외부텐던, 외부긴장재, external tendon]
  deck: [슬래브, 슬라브, 상판, 바닥슬래브, 캔틸레버, 데크, 바닥틀, 상부슬래브, slab, superstructure slab, cantilever]
  abutment: [날개벽, 흉벽, 교대부, 교대법면, wing wall, back wall, abut, a#, ballast wall]
  pier: [column, bent, pier cap, cap beam, 기둥, 피어, 교각부, p#, crosshead]
  support: [하부구조, 하부공, 코핑, 코핑부, 벽체, substructure, coping, wall]
faces:
  deck top: [상면, 윗면, top, topside, upper face]
  deck underside: [하면, 저면, 밑면, 하부, underside, soffit, bottom]

defects:
  crack: [크랙, 갈라짐, 재균열, 미세균열, 실균열, 헤어크랙, 균열부, 1방향균열, 일방향균열, 휨균열, 건조수축균열, 할렬, 균열발생부, 헤어균열, 잔균열, 수축균열, 침하균열, 소성수축균열, 소성침하균열, cracking, cracked, fissure, split, cr, crk, 갈라져, 갈라진, 갈라졌, 금이감, 금감, splitting]
  map cracking: [망상형균열, 망상크랙, 망형균열, 2방향균열, 이방향균열, 격자균열, 격자형균열, 거미줄균열, map crack, pattern cracking, pattern crack, crazing, two way cracking, 망상, 거미줄형균열, 귀갑균열, 격자상균열, 양방향균열, craze cracking, two way crack, two directional cracking, grid cracking]
  shear crack: [사인장균열, 사균열, 경사균열, 대각균열, 전단크랙, 사인장크랙, 사방향균열, shear cracking, diagonal crack, diagonal cracking, inclined crack]
  spalling: [박락부, 콘크리트탈락, 피복탈락, 스폴링, 팝아웃, 콘크리트박락, 피복박락, 모서리탈락, spall, spalled, pop out, crumbling, crumbled, disintegration]
  scaling: [표면박리, 스케일링, 골재노출, 벗겨짐, 표면열화, 표면박피, 박피, 표면탈리, 레이턴스, scaled, flaking, peeling, exposed aggregate]
  delamination: [층분리, 층간분리, 들뜸, 공동음, 부풀음, 부풀어오름, 층분리현상, 탈리, 박리음, 탁음, 블리스터링, 블리스터, 부착불량, 접착불량, delaminated, debonding, hollow sounding, drummy, blistering, blister, bulging, delam, debonded, unsound, 부풀어, 부푼, bulged, bulge, loose concrete, loose material, loose cover]
  honeycombing: [골재분리, 곰보, 허니컴, 벌집, 다짐불량, 재료분리부, 타설불량, 다짐부족, honeycomb, honeycombed, segregation, rock pocket]
  void: [공극, 동공, 충전불량, 충진불량, 채움불량, 채움부족, 미충전, 미충진, 구멍, 공동부, 빈틈, 천공, 관통공, cavity, hole, holed, through hole]
  exposed rebar: [노출철근, 피복부족, 피복두께부족, 피복미확보, 피복두께미확보, 철근비침, exposed reinforcement, exposed bar, low cover, insufficient cover, lack of cover]
  rebar corrosion: [철근녹, 철근발청]
  efflorescence: [백화, 백화현상, 유리석회, 석회용출, 종유석, 백태부, 석회질유출, 백색석출물, 석출물, leaching, stalactite, calcite, efflo, efflor, leachate]
  leakage: [누수흔적, 누수흔, 누수오염, 누수부, 침투수, 물샘, 습윤, 젖음, 결로, 우수유입, 우수침투, 침수흔적, 침출수, 용출수, 용수, 물기, 습기, 우수유출, 낙수, 누유, 수분침투, leak, leaking, seepage, damp, dampness, wet, water ingress, water stain, condensation, dripping, weeping, moisture, water penetration]
  staining: [오염, 변색, 얼룩, 녹물, 녹물흔적, 그을음, 그을림, 낙서, 이끼, 곰팡이, 녹물유출, 녹오염, 녹흔적, 매연, 백색오염, 해조류, 따개비, 패각, 우수흔적, stain, stained, rust stain, rust staining, discolouration, discoloration, graffiti, soot, moss, algae, lichen, marine growth, discoloured, discolored]
  abrasion: [침식, 마모, 마멸, 긁힘, 스크래치, 긁힘흔적, 흠집, 마찰흔적, erosion, eroded, wear, worn, scratch, scrape, abraded, scraped, scratched, gouge, gouged, scuff, scuff mark, scuffed]
  frost damage: [동결융해, freeze thaw]
  carbonation: [중성화]
  chloride attack: [염화물침투, salt damage, chloride contamination]
  alkali reaction: [알칼리실리카반응, 알카리골재반응, asr, aar, alkali silica reaction]
  cold joint: [콜드조인트, 시공이음균열, 타설이음불량, 시공이음부불량]
  tendon damage: [긴장력손실, 긴장력부족, loss of prestress]
  grout void: [충전결함, 그라우트미충전, 그라우트불량, 그라우팅불량, 그라우트누락, 그라우트공극, ungrouted duct]
  punching: [펀칭, 함몰, 뚫림, 관통파손, 펀칭파괴, 압발전단, 바닥판관통, 관통구멍, punch through, full depth hole, punched through]
  corrosion: [녹, 녹발생, 발청, 점녹, 공식, 녹슴, 녹슬음, 층상부식, 전면부식, 공식부식, 틈새부식, rust, rusting, rusty, rusted, rust breaking through, corroded, corroding, pitting, pitted, oxidation, 녹슬, 녹슨, 녹이, corrode, corrosive attack]
  paint failure: [도장균열, 도막균열, 도장누락, 미도장, 탈색, 초킹, 백아화, 도장흘러내림, 핀홀, 도막두께부족, 도장두께부족, 퇴색, 도장갈라짐, 도막갈라짐, paint crack, paint cracking, paint loss, chalking, fading, faded, peeled paint, cracked paint, crack in paint, crack in the paint]
  section loss: [단면결손, 단면손상, 단면감소, 두께감소, 결손, 부식천공, 단면부족, 두께손실, 부식관통, 관통부식, loss of section, thinning, perforation, perforated, holed through, corroded through, rusted through, 단면이감소, 단면이손실, 단면의감소, 단면의손실, 가늘어, thinned, lost section, reduced section, loss of cross section, loss of thickness, metal loss, 직경감소, 지름감소, wasted, wastage]
  steel crack: [피로균열, 모재균열, 용접균열, fatigue crack, fatigue cracking]
  weld defect: [용접불량, 용접누락, 미용접, 용입부족, 용입불량, 언더컷, 오버랩, 기공, 슬래그, 블로우홀, 각장부족, 목두께부족, 비드불량, 스패터, 아크스트라이크, 크레이터, 스캘럽불량, 스캘럽미시공, 스캘럽누락, undercut, porosity, lack of fusion, lack of penetration, 융합불량, 융합부족, incomplete penetration, incomplete fusion, unwelded, slag, slag inclusion]
  buckling: [buckled, 국부좌굴, buckle]
  loose bolt: [체결불량, 미체결, 조임불량, 여장부족, 체결력부족, 나사산부족, 축력부족, 조임부족, 체결부족]
  bearing seizure: [고착, 가동불량, 가동장애, 작동불량, 작동불능, 거동불량, 스토퍼접촉, 회전불량, 회전불능, 이동불량, 이동불가, 가동불가, 가동불능, 이동구속, 이동제한장치접촉, 임시고정장치미제거, 임시고정장치미해체, 가고정장치미제거, 설치방향오류, 설치방향불량, 설치오류, seized, frozen, locked, not moving, seizure, stuck, jammed]
  short travel: [이동량부족, 가동량부족, 이동여유량부족, 여유량부족, 가동여유부족, 이동여유부족, insufficient travel, at limit of travel]
  bearing damage: [편기, 전단변형, 편심, 편압, 편하중, 편마모, 고무돌출, 압출, extruded]
  bearing displacement: [과다변위, 연단거리부족, 이동량초과, 가동량초과, 허용변위초과, 부반력, 회전과다, 과다회전, walking, walked out, overextended, loss of bearing, loss of bearing area, walked off]
  bearing lift-off: [밀착불량, 받침부상, uplift, loss of contact, lift off]
  joint gap: [유간부족, 유간과다, 유간불량, 유간여유량부족, 유간과소, 유간협소, 유간초과, 유간이상, 유간불균형, excessive gap, insufficient gap]
  closed joint: [유간밀착, 유간없음, 협착, 유간폐합, 유간폐쇄, 맞닿음, 흉벽접촉, gap closed, closed gap, no gap, joint closed, fully closed]
  step: [턱짐, 높이차, 턱발생, level difference, faulting, bump, vertical offset]
  pavement crack: [반사균열, reflective cracking]
  alligator cracking: [거북등, alligator crack, crocodile cracking]
  pothole: [패임, 파임, 팟홀, 소파, 패임부, 패여, 패인]
  rutting: [바퀴자국, 요철, 러팅, 평탄성불량, 코루게이션, 융기, 솟아오름, 포장변형, 종단요철, rut, rutted, shoving, corrugation, unevenness, uneven, heave, heaving, depression]
  ravelling: [라벨링, 골재탈리, 골재탈락, 골재이탈, 블리딩, 골재비산, 플러싱, raveling, fretting, stripping, bleeding, polished aggregate, polishing]
  blockage: [폐색, 막힘현상, 배수불량, 배수안됨, 통수불량, 폐쇄, 막혀있음, 배수기능상실, 배수기능저하, 통수불능, blocked, clogged, clogging, choked, not draining, plugged, obstructed, 막혀, 막힌, 막혔]
  short drain: [길이부족, 연장부족, 유출구위치불량, 위치부적정, 위치부적절, 위치불량, 유출구위치부적정, too short, short downpipe]
  ponding: [물고임, 체수흔적, 고인물, 구배불량, 물고임흔적, 담수, 우수정체, 체류수, standing water, puddle, pooling, ponded]
  scour: [세굴흔적, 하상저하, 하상세굴, 하상침식, 하상유실, 근입깊이부족, 근입부족, scouring, scoured, undermining, undermined, scour hole, channel degradation, bed degradation, bed erosion, 쇄굴, undermine]
  settlement: [부등침하, 가라앉음, subsidence, settled, sinking, 부동침하, 편침하, 가라앉, 내려앉, 주저앉, uneven settlement, differential settlement, settling, sunk, sunken, subsided]
  tilting: [기울음, 기울어짐, 기움, 전도, 전도 및 활동, 활동 및 전도, 측방유동, 측방이동, 배부름, 기울기발생, 경사짐, 전방이동, 회전변위, tilt, tilted, leaning, rotation, rotating outward, lateral movement, rotated, out of plumb, 기울, 경사발생, 넘어짐, 쓰러짐, leans, lean, leaned, overturning, overturned, toppling, lateral flow, tipped over, knocked over, toppled, fallen over]
  slope erosion: [토사유출, 토사유실, 뒤채움유실, 뒷채움유실, washout, washed out]
  breakage: [깨짐, 부서짐, 파쇄, 압괴, 파괴, 찢어짐, 찢김, 찍힘, 훼손, 깨어짐, 깨진, 파손부, 으깨짐, 터짐, 파열, 뜯김, 손괴, 망가짐, broken, crushed, crushing, chipped, chipping, torn, tear, smashed, shattered, ripped, punctured, 깨져, 깨졌, 부서져, 부서진, 부서졌, 찢어져, 찢어진, break, breaking, broke, 찢어지, 찢어졌, 찢겨, 찢긴, tearing, unzipped]
  fracture: [절단, 끊어짐, 단선, 부러짐, 절손, 붕괴, 붕락, 파단부, 끊김, fractured, rupture, ruptured, severed, snapped, sheared, collapse, collapsed, cut through, 끊어져, 끊어진, 끊어졌, 끊긴, 끊겨, 부러져, 부러진, 부러졌, 잘림, 잘려, 무너짐, 무너져, 무너진]
  deformation: [휨변형, 휘어짐, 굽음, 찌그러짐, 뒤틀림, 비틀림, 우그러짐, 만곡, 횡만곡, 굴곡, 꺾임, 눌림, deformed, bent, distortion, distorted, twisted, dent, dented, bowed, bowing, warped, kinked, 휘어, 휜, 찌그러, 뒤틀, 우그러]
  deflection: [처짐, 과다처짐, 과대처짐, 이상진동, 과다진동, 솟음불량, 솟음부족, 캠버불량, 캠버부족, 역캠버, sagging, sag, excessive vibration, loss of camber, negative camber]
  impact damage: [충돌, 충돌흔적, 충격손상, 충격흔적, 추돌, 접촉사고, 충돌파손, 충돌손상, impact, collision, vehicle strike, struck]
  fire damage: [화재, 화재흔적, 화해, 폭렬, fire]
  debris: [퇴적, 토사퇴적, 이물질, 토사, 적치, 퇴적물, 유송잡물, 쓰레기, 폐기물, 폐자재, 폐콘크리트, 조류배설물, 배설물, 새집, 거푸집미제거, 거푸집잔재, 유목, 부유물, 잡물, 잔재, 잔재물, 낙엽, 오물, 먼지, 비산먼지, 모래, 적치물, 조류서식, 조류둥지, 둥지, 토사적치, 거푸집존치, 미제거, 미철거, silt, silting, sediment, dirt, rubbish, litter, driftwood, droppings, nest, drift, silted, sand, gravel, trash, garbage, leaves, guano, grit]
  vegetation: [잡초, 수목, 잡목, 초목, 덩굴, 식물, 잡풀, 넝쿨, 수풀, 뿌리, weed, plant growth, overgrown, ivy, tree]
  weathering: [노후, 노후화, 노화, 경화, 풍화, 사질화, 열화부, 취화, 탄성저하, deterioration, deteriorated, weathered, ageing, aging, aged, perished, degraded, brittle, 노후화됨, hardened, 토사화, 골재화, rotten]
  failed repair: [보수불량, 보수미흡, 보수부재손상, poor repair, unsound patch, unsound repair]
  fitting damage: [물끊기홈미설치, 물끊기홈미시공, 물끊기홈누락]
  other: [높이부족, 높이미달, 규격미달, 방수층노출, 방수층손상, substandard, too low]
  poor finish: [마감불량, 시공불량, 면불량, 표면불량, 기포, 잡철근노출, 잡철물노출, 잡철근, 잡철물, 폼타이노출, 철선노출, 이물질삽입, 이물질혼입, 이물질매입, 목재매입, 면처리불량, 표면기포, 물곰보, 긴결재노출, 스페이서노출, 간격재노출, 결속선노출, 폼타이미제거, 긴결재미제거, 철선미제거, blowhole, bughole, poor workmanship]

# Words whose sense depends on a part beside them, or else on the member or its material.
# A `weak` one adds nothing to a definite word in the same phrase, as in "corrosion damage".
general:
  damage:
    words: [손상, 불량, 결함, 기능저하, 기능불량, 기능상실, 재손상, 이상발생, 부적정, 부적절, 기능장애, damage, damaged, defect, defective, failure, failed, faulty, deficient, unsatisfactory, less than satisfactory]
    weak: true
    at: {bearing: bearing damage, expansion joint: joint damage, drainage: drain damage, pavement: pothole, railing: breakage}
    otherwise: other
  exposure:
    words: [노출, 드러남, 돌출, exposed, exposure, protruding, exposing, expose, 드러나, 드러난, 드러났, 들어남]
    at: {foundation: exposed foundation}
  loss:
    words: [탈락, 망실, 분실, 누락, 미설치, 유실, 소실, 빠짐, 결락, 떨어짐, 결실, 도난, 멸실, 탈거, missing, lost, loss, detached, fallen, washed away, pulled out, disconnected, dislodged, 빠져, 빠진, 빠졌, 떨어져나, 없어짐, 사라짐, gone, come out, fallen out, come off, 없어져, 없어진, 사라져, 날아감, 날아가]
    at: {pavement: ravelling, foundation: scour, concrete: spalling}
    otherwise: missing part
  looseness:
    words: [풀림, 이완, 헐거움, 유동, 흔들림, 이상음, 소음, 고정불량, 충격음, 덜컹거림, 유격, 느슨함, loose, loosened, loosening, rattling, noise, banging, clanking, noisy, wobbly, 풀려, 풀린, 풀렸]
    at: {expansion joint: joint damage, drainage: drain damage, concrete: other}
    otherwise: loose bolt
  displacement:
    words: [이탈, 밀림, 이동, 변위, 쏠림, 치우침, 미끄러짐, 빠져나옴, 빠져나와, 빠져나온, displaced, displacement, shifted, movement, slipped, moved]
    at: {bearing: bearing displacement, expansion joint: joint gap, pavement: rutting, drainage: drain damage, railing: deformation, abutment: tilting, pier: tilting, foundation: tilting}
    otherwise: other
  bending:
    words: [휨]
    weak: true
    at: {concrete: crack}
    otherwise: deformation
  opening:
    words: [어긋남, 벌어짐, 이격, 틈, 틈새, 엇갈림, 불일치, 분리, misaligned, misalignment, separation, gap, offset, separated, 벌어져, 벌어진]
    at: {bearing: bearing displacement, expansion joint: joint gap, pavement: pavement crack, drainage: drain damage, railing: deformation}
    otherwise: other

# A part changes the sense of the defect words in its phrase, on the members that it is `at`.
# One that `carries` does so in the phrases after it too: "후타재 균열 및 파손".
parts:
  rebar:
    words: [철근, 주철근, 띠철근, 스터럽, 배력철근, 배근, 늑근, 전단철근, 주근, rebar, reinforcement, reinforcing steel, reinforcing bar, stirrup, bar, reinf, reinforcing, reo]
    carries: true
    means: {exposure: exposed rebar, corrosion: rebar corrosion, section loss: rebar corrosion, damage: rebar corrosion}
  tendon:
    words: [강연선, 긴장재, 텐던, 강선, 소선, 쉬스, 쉬스관, 시스관, 정착구, 보호관, 시스, 쉬이스, 덕트, 강봉, 정착장치, ps강재, pc강재, tendon, strand, prestressing wire, duct, prestressing steel, anchorage]
    at: [deck, girder, cross beam, abutment, pier, foundation]
    carries: true
    means: {exposure: tendon damage, corrosion: tendon damage, damage: tendon damage, breakage: tendon damage, void: tendon damage, section loss: tendon damage, looseness: tendon damage, loss: tendon damage}
  paint:
    words: [도장, 도막, 도색, 페인트, 도금, 코팅, 표면보호재, paint, paintwork, coating, galvanising, galvanizing]
    means: {fracture: paint failure, damage: paint failure, loss: paint failure, scaling: paint failure, spalling: paint failure, delamination: paint failure, weathering: paint failure, staining: paint failure, abrasion: paint failure, breakage: paint failure}
  bolt:
    words: [볼트, 너트, 와셔, 리벳, 앵커, 앙카, 앵커볼트, 고장력볼트, 앙카볼트, 앵카, 앵카볼트, 고정볼트, 나사, bolt, nut, washer, rivet, anchor, fastener, fixing, stud]
    carries: true
    means: {looseness: loose bolt, damage: loose bolt, loss: missing bolt, breakage: missing bolt, fracture: missing bolt, displacement: missing bolt, deformation: loose bolt, corrosion: fitting corrosion, exposure: poor finish, short drain: loose bolt}
  weld:
    words: [용접, 용접부, weld, welding]
    means: {crack: steel crack, damage: weld defect, loss: weld defect, void: weld defect, breakage: steel crack}
  bearing rubber:
    words: &rubber [고무, 고무재, 고무판, 고무패드, 탄성고무, 봉함재, 씰재, 실링재, 실란트, 씰링, 지수재, 채움재, 물받이, 차수판, 탄성패드, 고무씰, 실런트, 방수재, 방수씰, 누수방지판, 차수막, rubber, elastomer, pad, seal, sealant, gland, trough, strip seal, neoprene]
    at: [bearing]
    carries: true
    means: {crack: bearing damage, delamination: bearing damage, breakage: bearing damage, damage: bearing damage, loss: bearing displacement}
  seal:
    words: *rubber
    at: [expansion joint]
    carries: true
    means: {crack: seal damage, breakage: seal damage, fracture: seal damage, damage: seal damage, loss: seal damage, displacement: seal damage, weathering: seal damage, abrasion: seal damage, delamination: seal damage, deformation: seal damage, deflection: seal damage, looseness: seal damage, void: seal damage}
  bearing seat:
    words: [받침콘크리트, 받침몰탈, 받침모르타르, 받침대, 콘크리트, 몰탈, 모르타르, 모르터, 무수축몰탈, 무수축모르타르, 좌대, 전단키, 모탈, 그라우트, 받침모탈, mortar, grout, plinth, pedestal, seat, concrete, grout pad, mortar pad, bedding]
    at: [bearing]
    carries: true
    means: {crack: bearing seat crack, map cracking: bearing seat crack, breakage: bearing seat damage, damage: bearing seat damage, loss: bearing seat damage, void: bearing seat damage, delamination: bearing seat damage}
  joint concrete:
    words: [후타재, 후타, 후타콘크리트, 콘크리트, 몰탈, 모르타르, nosing, header, blockout, concrete]
    at: [expansion joint]
    carries: true
    means: {map cracking: joint concrete crack, breakage: joint concrete damage, damage: joint concrete damage, loss: joint concrete damage, pothole: joint concrete damage, delamination: joint concrete damage, displacement: joint concrete damage}
  joint body:
    words: &body [본체, 강판, 핑거, 레일, 플레이트, 미끄럼판, 솔플레이트, 롤러, 스토퍼, 소울플레이트, 상부판, 하부판, 중간빔, 이동제한장치, 사이드블록, body, finger, plate, roller, rocker, ptfe, armor, armour]
    at: [expansion joint]
    means: {crack: joint damage, loss: joint damage}
  bearing body:
    words: *body
    at: [bearing]
    means: {crack: bearing damage, delamination: bearing displacement}
  drain:
    words: [배수관, 배수구, 집수구, 배수로, 유도관, 연결관, 그레이팅, 스크린, 배수구덮개, 배수공, 배수파이프, 스틸그레이팅, 집수정, 배수덮개, 엘보, drain, pipe, downpipe, scupper, grating, grate, downspout, weep hole, gully, gutter]
    carries: true
    means: {loss: drain damage, breakage: drain damage, fracture: drain damage, damage: drain damage, displacement: drain damage, looseness: drain damage, crack: drain damage, deformation: drain damage, corrosion: fitting corrosion}
  foundation:
    words: [기초, 말뚝, 파일, 우물통, 케이슨, 푸팅, foundation, footing, pile, caisson]
    at: [abutment, pier, foundation]
    means: {exposure: exposed foundation}
  slope:
    words: [사면, 법면, 비탈면, 앞성토, 성토부, 호안, 호안블록, 보호블록, 보호블럭, 보호공, 석축, 돌망태, 사석, 뒤채움, 뒷채움, 배면토, 사면보호공, 법면보호공, 세굴방지공, 세굴보호공, 하상보호공, slope, embankment, revetment, riprap, backfill, gabion, slope protection, scour protection, apron]
    carries: true
    means: {loss: slope erosion, settlement: slope erosion, abrasion: slope erosion, breakage: slope erosion, fracture: slope erosion, damage: slope erosion, displacement: slope erosion, crack: slope erosion, void: slope erosion, punching: slope erosion}
  approach:
    words: [접속부, 접속도로, 접속슬래브, 접속포장, approach, approach slab]
    means: {settlement: step}
  scour protection:
    words: [세굴방지공, 세굴보호공, 하상보호공, 사석, scour protection, riprap]
    at: [pier, foundation]
    carries: true
    means: {loss: scour, settlement: scour, breakage: scour, damage: scour, displacement: scour}
  cap:
    words: [캡, cap]
    at: [railing, bearing]
    means: {loss: fitting damage, breakage: fitting damage, damage: fitting damage, corrosion: fitting corrosion}
  fitting:
    words: [점검로, 점검사다리, 이동량눈금자, 이동눈금자, 수위표, gauge board, 점검시설, 점검계단, 사다리, 출입문, 교명주, 교명판, 설명판, 표지판, 가로등, 반사판, 델리네이터, 시선유도봉, 차광망, 조류방지망, 마감캡, 덮개, 뚜껑, 커버, 눈금자, 전선관, 데크플레이트, 폼타이, 점검구, 점검통로, 환기구, 환기망, 방조망, 먼지덮개, 방진덮개, 방진커버, 볼트캡, 지주캡, 난간캡, 안내판, 조명, 긴결재, 스페이서, 영구거푸집, form tie, walkway, ladder, hatch, sign, name plate, reflector, end cap, lid, conduit, sip form, stay in place form, dust cover, bird screen,
      명판, 번호판, 표지, 표찰, 스티커, 반사지, 반사테이프, 현수막, 플래카드, 광고물, 전등, 조명등, 등기구, 전구, 램프등, 항공장애등, 항로표지, 경관조명, 조명케이블, 조명용케이블, 전원케이블, 전선, 배선, 전기배선, 배관, 케이블타이, 케이블트레이, 통신선, 통신관, 통신케이블, 전력케이블, 분전함, 배전함, 콘센트, 자물쇠, 시건장치, 잠금장치, 경첩, 손잡이, 문짝, 고정끈, 노끈, 결속선, cctv, 전원선, 우수관, 호스, 인양고리, 담장, 카메라, 피뢰침, 접지선, 그물, 버드스파이크, 방충망, 낙하물방지망, 우량계, 수위계,
      utility conduit, utility conduit hanger, conduit hanger, conduit bracket, conduit clamp, conduit support, utility hanger, utility bracket, utility pipe, utility duct, utility cable, pipe hanger, pipe bracket, cable tie, cable tray, zip tie, tie wire, light fitting, light fixture, lighting, lamp, luminaire, bulb, floodlight, navigation light, warning light, junction box, wiring, electrical cable, lighting cable, power cable, earth strap, ground wire, lightning rod, padlock, latch, door, handle, door hinge, id plate, number plate, plaque, tag, label, sticker, decal, banner, poster, notice, signboard, delineator, marker, camera, antenna, netting, bird spike, bird mesh, bird netting, bird box, bat box, vent screen, dust skirt, sacrificial anode, grease nipple, hose, lifting hook, lifting loop, data cable,
      환풍기, 보온재, 깃발, 깃대, 천막, 비닐, 밧줄, 비계, 가설재, 안전망, 양생포, 테이프, tarpaulin, tarp, tent, flag, flagpole, scaffold, scaffolding, sheeting, tape, bottle, fishing line]
    carries: true
    means: {corrosion: fitting corrosion, loss: fitting damage, breakage: fitting damage, fracture: fitting damage, damage: fitting damage, deformation: fitting damage, looseness: fitting damage, displacement: fitting damage, tilting: fitting damage, bearing seizure: fitting damage, exposure: poor finish}
  # A movement beside one of these is the member's, and not the instrument's.
  instrument:
    words: [계측기, 계측핀, 계측센서, 계측선, 경사계, 측량핀, 타겟, gauge, crack gauge, crack monitor, tell tale, telltale, survey target, survey pin, tiltmeter, sensor, accelerometer]
    means: {corrosion: fitting corrosion, loss: fitting damage, breakage: fitting damage, damage: fitting damage}
  sealant:
    words: [실란트, 실링재, 채움재, 줄눈재, 충전재, 실런트, 코킹, 줄눈, sealant, joint filler, caulk, caulking]
    at: [deck, girder, railing, abutment, pier]
    means: {loss: fitting damage, breakage: fitting damage, crack: fitting damage, damage: fitting damage, weathering: fitting damage, delamination: fitting damage}

# state_words.yaml reads a wording for its state. A bridge's own file may add words to its things and
# cues, as in `cues: {pile: [현타말뚝]}`.

# Further words for the terms of rules/damage.yaml and the confidences of assessment.yaml.
terms:
  severity:
    very mild: [very slight, very minor, negligible, 아주 경미, 미미]
    mild: [slight, minor, light, 경미함, 약간, 소]
    moderate: [medium, 중간, 중]
    severe: [serious, heavy, major, 심함, 심각함, 대]
    very severe: [critical, very serious, 매우 심함, 아주 심각]
  extent:
    isolated: [single, spot, 단독, 한 곳]
    local: [localised, localized, 국부적, 국소, 부분적]
    moderate: [medium, 중간]
    wide: [widespread, extensive, 넓음]
    general: [throughout, entire, 전반적, 전체]
  exposure:
    sheltered: [protected, dry, 보호, 건조]
    moderate: [normal, medium, 중간, 일반]
    harsh: [severe, aggressive, 가혹함, 열악]
  confidence:
    certain: [sure, 확실함]
    fairly sure: [fairly certain, likely, 거의 확실]
    unsure: [uncertain, not sure, 불확실함]
    guess: [guessed, 추측]

marks:
  sound: [none, nil, none of them, none of which, sound, good, good condition, ok, no defect, no damage, no finding, intact, 양호, 양호함, 상태양호, 이상없음, 이상무, 손상없음, 결함없음, 특이사항없음, 건전, 정상, 이상없다, 문제없음, 특이사항무, 손상미발견, 상태건전, 상태정상, 양호한, nsd, clean, bright, in place, no issue, nothing to report, nothing of note, nothing found, no significant defect, very good, as new, satisfactory, 중대결함없음, 구조적손상없음, 구조적결함없음, 구조적문제없음, 특이손상없음, 양호한상태, no structural damage, no structural defect, no major defect]
  unseen: [q, not inspected, not seen, not visible, not accessible, inaccessible, no access, buried, submerged, 미점검, 미조사, 미확인, 점검불가, 조사불가, 확인불가, 접근불가, 매립, 매몰, 조사불능, 점검불능, 확인불능, 육안확인불가, 육안조사불가, 조사제외, 점검제외, 조사못함, 미노출, 수몰, not checked, not examined, unable to inspect, could not be inspected, hidden, obscured, underwater, paved over]
  repaired: [repaired, replaced, patched, sealed, repair complete, repair completed, repair done, 보수완료, 보수됨, 보수함, 기보수, 보수필, 조치완료, 교체완료, 보강완료, 주입보수완료, 단면보수완료, 표면보수완료, 청소완료, 재포장완료, 재도장완료, 정비완료, 교체됨, 주입완료, 충전완료, 복구완료, 제거완료, 조치됨, 조치함, injected, 교체함, 교체하였음, 교체했음, 교체되었음, 보수하였음, 보수했음, 보강함, 보강하였음, 재설치완료, 재설치함, 복구함, renewed, reinstated]
  # These cancel a `repaired` beside them.
  unrepaired: [not repaired, unrepaired, not yet, to be, should be, must be, needs, partly, partially, poorly, temporarily, again, reopened, recurred, still, but, 미보수, 미조치, 미완료, 보수필요, 보수요망, 보수예정, 보수중, 필요, 요망, 예정, 일부, 부분, 임시, 재발, 재발생, 재균열, 재손상, 미흡, 불량, 안됨, 아님, 여부, 미복구, 미시행, 미실시, 계획, 대기, 보류, 요함, 권고, recommended, required, pending, planned, now, will, shall, scheduled, awaiting, being, since, in part, in places, only, half]
  # What follows one of these, after a `repaired`, says how or when the repair was made.
  how or when: [and, with, by, in, "on", during, last, using]
  # The site of an earlier repair. A defect on it is a live defect.
  old repair: [보수부, 보수부위, 기보수부, 보수완료부, 보수흔적, 보수재, 보강부, 균열보수부, 균열보수흔적, 단면보수부, 백태보수부, 표면처리부, 주입부, 패칭, 패칭부, 소파보수, 덧씌우기, 단면복구부, 복구부, 주입보수부, 표면보수부, 강판보강부, 섬유보강부, 재도장부, 재포장부, 보수구간, patch, old repair, previous repair, earlier repair, repaired area, previously repaired, crack repair, patch repair]
  no after: [찾아볼수없음, 찾을수없음, 찾지못함, 발견하지못함, 발견못함, 발견안됨, 관찰안됨, 검출안됨, 없음, 없다, 없는, 없고, 없으며, 없으나, 없이, 무, 미발생, 미발견, 발생하지않음, 발견되지않음, 관찰되지않음, 확인되지않음, 없었음, 없슴, 보이지않음, 미관찰, 안보임, free, not found, not observed, not present, absent, 아님, 아니며, 無, 않음, 않았음, 않고, 않은, 않았으나, 않으나, 않는다, 미검출, 불검출, 검출되지않음, not detected, not evident, not apparent, 무관, 과는무관, 와는무관, 없는것으로판단됨, 없는것으로확인됨, 없는것으로조사됨]
  # These deny the defect after them, or else the one before them.
  none: [none, none of them, none of which, nil, not yet]
  no before: ["no", nothing to suggest, nothing to indicate, no indication of, not, without, free of, free from, neither, zero]
  # The defects before or after these are examples of what is denied: "좌굴 등 이상 없음".
  examples before: [등]
  examples after: [such as, like]
  # The defect before one of these was not looked for, or not found: "텐던 부식 미확인".
  unconfirmed: [미확인, 확인불가, 확인불능, 육안확인불가, 미조사, 조사불가]
  # What may stand between a negation and its defect, or between a defect and its part.
  glue: [발생, 흔적, 징후, 현상, 은, 는, 이, 가, 있음, 있는, 발견, 관찰, 확인, 됨, 되어, 함, 상태, visible, sign of, signs of, evidence of, any, of, the, in, a, noted, observed, found, seen, present, is, are, was, 까지는, 되지, 하지, 있지, 지, 있으나, 되었음, 되었으며, 되고, 되며, 된, 하여, 하고, 하며, 였음, 있으며, 있고, 있어, 을, 를, 도, has, have, been, being, were, be, does, do, did, an, its, that, which, 임, 상태임, 전혀, 특별한, 별다른, 뚜렷한, obvious, apparent, detected, recorded, measurable]
  and: [및, 와, 과, 또는, 동반, 그리고, and, or, nor, with, 이나, 나]
  severe: [심한, 심함, 심각, 심각한, 심화, 극심, 관통, severe, severely, heavy, heavily, serious, major, deep, 심하게, 심하여, 심하고, 심해, badly, seriously]
  all: [all, every, whole, all spans, all members, 전체, 전구간, 전경간, 모두, 전부, 전부재, 시점~종점, 전체구간, 전체경간, 전지점, entire bridge, throughout]
  ditto: ['"', "〃", "″", "”", "''", 상동, ditto]
  total: [계, 소계, 합계, 총계, total, subtotal]
  "yes": ["yes", "y", "true", "1", o, ○, ●, v, ✓, ✔, 예, 유]
  # These mean repaired where they are all that a `repaired` or `status` cell holds.
  done: [완료, 보수, done]
  "no": ["no", "n", "false", "0", "-", 아니오, 아니요, 무, 미보수, 미완료, 미조치, 예정]
  unmeasured: ["?", unknown, not measured, 미측정, 측정불가, 미상]
  # In a heading, these tell last time's sizes and grade from today's.
  this time: [금회, 금차, current]
  last time: [전회, 전차, 이전, previous]
  # A part or member beside these only says where the defect is.
  near after: [주변, 주변부, 주위, 부근, 인근, 인접, 인접부, 근처, 사이, 아래, 옆, 밑]
  near before: [at, near, around, under, below, beneath, beside, between, next to, adjacent to]
  # Words that describe a defect or place it, and change nothing.
  filler: [epoxy, resin, polymer, polyurethane, lifting point, lifting eye, break out, 녹제거, 부식제거, rust removal, remove rust, fracture control, 이탈방지, 낙교방지, 좌굴방지, 전도방지, 침하방지, 탈락방지, 상부, 하부, 상면, 하면, 측면, 전면, 배면, 상단, 하단, 좌측, 우측, 내측, 외측, 내부, 외부, 중앙, 중앙부, 단부, 지점부, 받침부, 정착부, 연결부, 이음부, 시공이음부, 시공이음, 차륜부, 블록, 블럭, 방치, 세그먼트, 에폭시, 가동단, 고정단, 접합부, 모서리, 우각부, 헌치, 복부, 플랜지, 보강재, 스플라이스, 지지대, 차량, 차선, 물끊기홈, 구체, 표면, 시점, 종점, 상행, 하행, 상류, 하류, 갓길, 차도, 차로, 유간, 지주, 난간대, 신축, 종방향, 횡방향, 교축방향, 교축직각방향, 수직, 수평, 사방향, 종, 횡, 부, 부위, 구간, 측, 국부, 국부적, 부분적, 전반적, 다수, 경미, 경미한, 미세, 소규모, 신규, 기존, 진전, 진행, 진행중, 진행성, 확장, 확대, 증가, 변화, 의심, 우려, 추정, 등, 의한, 인한, 으로, 로, 에, 의, 후, 보수, 재, 콘크리트, 강재, 아스콘, 주의관찰, 좌, 우, 상, 하, 양측, 양단, 끝단, 선단, 저면, 바닥, 벽면, 두부, 하부플랜지, 상부플랜지, 이음판, 덮개판, 커버플레이트, 모재, 부재, 볼트이음부, 볼트연결부, 볼트구멍, 볼트홀, 현장이음부, 교좌면, 교좌부, 수중부, 수중, 길어깨, 접속, 방향, 길이방향, 대각, 건조수축, 수화열, 온도, 전반, 과다, 과대, 다량, 소량, 집중, 산발적, 걸림, 부착, 서식, 끼임, 유입, 유출, 팽창, 주입, 충전, 단면, 표면처리, 선박, 탄소섬유, 고정철물, 인양홀, 스캘럽, 강판보강, "on", to, by, from, along, over, due to, left, right, north, south, east, west, upstream, downstream, inner, outer, end, edge, corner, face, side, web, flange, stiffener, midspan, surface, area, longitudinal, transverse, vertical, horizontal, flexural, shrinkage, hairline, fine, minor, slight, light, small, large, local, some, several, multiple, new, old, further, water, concrete, steel, construction joint, accumulation, build up, growth, growing, grown, widening, widened, lengthened, progressing, propagating, unchanged, stable, repair, lmc, cover plate, bolt hole, splice, post, support, protection, wheel track, traffic, vehicle, vessel, packed, up, for, isolated, typical, numerous, random, reflective, active, upper, lower, top, bottom, mid, centre, center, bay, loss of stability, loss of capacity, loss of function, loss of support, loss of tension, loss of connection, loss of safety, 인해, 인하여, 의해, 의하여, 따른, 에서, 까지, 때문에, 주부재, 보조부재, checked, inspected, examined, tested, only, yet, 방치시, running, extending, into, caused by, causing, because of, owing to, resulting in, leading to, as a result of, so that, it, than, more, less, about, approx, very, fracture critical, fracture critical member, fatigue prone, fatigue sensitive, member, hands on, drain hole, drainage hole, vent hole, cope hole, lifting hole, stop hole, arrest hole, 배수용구멍, 배수구멍, 물구멍, 배수홀, 스톱홀, 결과, 조사결과, 점검결과, 측정결과, 육안, 전반적으로, 대체로, 설치상태, 체결상태, generally, a few, cosmetic, dry, such as, like]
