# How a wording is read for its state and its part. Model-written.
#
# A wording is cut into phrases, and each phrase is a set of features in any order: the defects and
# general words of vocabulary.yaml, and the things and cues below. Korean words may be stems, and
# spacing does not matter. The longest word wins; a word may stand in several lists.
#
# A feature that is denied, as in "전도 위험 없음" or "not working", becomes `no X`. A thing that only
# says where becomes `near X`, and one in a phrase that denies its defect `unharmed X`. A thing is
# also `bare X` unless it only describes a `heads` thing after it, as "web" does in "web stiffener".
# `itself` is a phrase that names no thing and no part; `whole` one that names only the member.
# The figures are `percent`, `ratio` (times a thickness), `spacing` and `depth` (mm), `chloride`
# (kg/m³) and `run` (the expansion length, m). `gauges` counts the small lengths that are no extent,
# and `gauge` is the largest of them (mm).
#
# In a pattern, | is "or", + is "and", ! is "not", and what follows & may be in another phrase.
# A list of patterns fits where any one does.
format_version: 1

things:
  pile: [말뚝, 파일, 강관말뚝, 케이슨, 우물통, pile, piling, caisson, shaft, well foundation]
  footing: [기초, 푸팅, 후팅, 파일캡, footing, foundation, pile cap, pilecap, spread footing]
  top: [상부, 상면, 상단, 윗면, 윗부분, 두부, 머리, top, upper, head, topside]
  side: [측면, 옆면, side]
  underside: [하부, 하단, 하면, 저면, 밑면, 바닥면, 밑, 아래, underside, bottom, base, under, underneath, beneath, below, soffit, foot]
  armour: [사석, 세굴방지공, 세굴보호공, 하상보호공, 보호공, riprap, rip rap, scour protection, apron, gabion, 돌망태]
  fill: [배면, 배면토, 뒤채움, 뒷채움, 주변지반, 성토, 되메우기, 접속부, fill, backfill, surrounding ground, ground around, ground beside, soil around, approach]
  facing: [블록, 블럭, 호안, 석축, 비탈덮기, 비탈면, 사면, 법면, 앞성토, 앞성토부, block, facing, revetment, slope, pitching, embankment, paving]
  wing: [날개벽, 옹벽, retaining wall, 윙월, wing wall, wingwall, wing]
  body: [구체, 본체, 교대, 흉벽, body, stem, abutment, breast wall, back wall, backwall, finger, 핑거, 강판, 레일]
  anchor block: [앵커블록, 앵커블럭, 앵커리지, anchor block, anchorage block, anchorage chamber]
  girder: [거더, 주형, 상부구조, 상판, 바닥판, 슬래브, 주변부재, girder, beam, superstructure, span, deck, slab]
  column: [교각, 기둥, 주탑, 피어, pier, column, pylon, tower]
  bearing: [받침, 교좌, bearing, seat]
  concrete: [콘크리트, 피복, 조각, 파편, 덩어리, concrete, piece, lump, fragment, chunk]
  run of railing: [난간, 방호벽, 가드레일, 패널, 구간, railing, rail, handrail, guardrail, barrier, parapet, panel, section, length]
  approach slab: [접속슬래브, 접속슬라브, 접속판, approach slab]
  roller: [롤러, 로커, 포트, 피봇, 핀, 주물, roller, rocker, pot, pin, casting]
  fixing: [고정부, 연결부, 앵커, 앙카, 베이스플레이트, anchor, fixing, base plate, connection]
  thickness: [두께, thick, thickness, 직경, 지름, diameter]
  end: [단부, 지점부, 받침부, 끝단, 거더끝, end, support, bearing area, over the bearing]
  cantilever: [캔틸레버, 켄틸레버, 내민부, cantilever, overhang]
  deck plate: [데크플레이트, 덱플레이트, 영구거푸집, deck plate, sip form, stay in place form, metal decking, steel decking]
  bars: [철근, 스터럽, 주근, 늑근, verticals, hoop, reo, main steel, tension steel, bottom mat, top mat, rebar, reinforcement, reinforcing bar, reinforcing steel, stirrup, bar]
  tendon: [강연선, 긴장재, 텐던, 강선, 소선, 강봉, 와이어, 스트랜드, ps강재, pc강재, strand, tendon, wire, prestressing steel, prestressing bar, pt bar, post tensioning, prestressing cable]
  cable: [케이블, cable]
  duct: [보호관, 쉬스, 시스관, 시스, 쉬이스, 덕트, 피복관, 래핑, 랩핑, hdpe, duct, sheath, sheathing, wrapping, stay pipe, protective pipe, protective tube]
  grout: [그라우트, 그라우팅, 충전재, 충전결함, grout, grouting, ungrouted]
  anchorage: [편향블록, 편향부, 방향전환블록, deviator, deviation block, anchor blister, 정착부, 정착구, 정착장치, 정착단, 정착블록, 정착블럭, 정착판, 지압판, 앵커헤드, 소켓, anchorage, anchor head, anchor zone, anchor plate, end block, socket]
  cap: [보호캡, 캡, 보호콘크리트, 마감, 몰탈, 모르타르, 덮개, cap, mortar, capping, pour back, cover]
  damper: [댐퍼, 제진장치, damper, dampener]
  band: [밴드, 새들, 클램프, band, saddle, clamp]
  main: [하플, 상플, 주부재, 플랜지, 플렌지, 후렌지, 복부, 웨브, 종리브, u리브, 지점부보강재, 지점보강재, 지점부수직보강재, 지점부격벽, 모재, 거더, 주형, web, flange, main member, main part, primary member, bearing stiffener, longitudinal rib, trough, girder, chord, bottom chord, lower chord, tie girder, 타이거더]
  secondary: [보조부재, 보강재, 횡리브, 스티프너, 보강리브, stiffener, transverse rib, cross rib, secondary]
  tension: [하플, 인장플랜지, 인장측, 인장부, 하부플랜지, tension flange, bottom flange, lower flange, tension zone]
  gusset: [연결판, 거세트, 거셋, 가셋, 격점부, gusset]
  weld: [용접, weld, welding, welded]
  bolt: [볼트, 너트, 리벳, bolt, nut, rivet]
  restraint: [고정장치, 이동제한장치, 스토퍼, 사이드블록, 사이드블럭, keeper, restraint, stopper, side block, guide bar, hold down]
  rubber: [고무, 탄성받침, 탄성체, 탄성패드, rubber, elastomer, elastomeric, neoprene, pad]
  shim: [보강철판, 보강강판, 내부철판, 내부강판, 내부보강판, 적층철판, 적층강판, shim, laminate, lamination, reinforcing plate, reinforcement plate, internal plate, inner plate, embedded plate, internal steel plate, inner steel plate, internal steel]
  slide: [미끄럼판, 미끄럼면, 활동면, 활동판, 슬라이딩, 마찰면, sliding plate, slide plate, sliding surface, slider, ptfe]
  seat: [콘크리트, 몰탈, 모르타르, 모탈, 모르터, 받침대, 좌대, concrete, mortar, plinth, pedestal, seat, bedding, grout pad]
  paint: [도장, 도막, 페인트, 도금, paint, coating, paintwork]
  panel: [방음판, 흡음판, 방음패널, 투명판, noise panel, acoustic panel, sound panel, noise barrier panel]
  post: [지주, 기둥, 고정부, post, upright, frame]
  lid: [맨홀, 환기구, 환풍구, 핸드홀, manhole, vent cover, vent grating, ventilation cover, access cover]
  section: [단면, 단면적, cross section, sectional area, 판두께]
  tie: [행어, 행거, 현수재, 하현재, 사재, 타이거더, 아이바, 인장재, hanger, suspender, eyebar, tie girder, tie rod, bottom chord, lower chord, tension member, tension diagonal, fcm]
  hinge: [게르버, 힌지, 걸침턱, 내민받침, half joint, halving joint, dapped end, nib, corbel, hinge, pin and hanger]
  surfacing: [아스팔트, 아스콘, 포장, asphalt, surfacing]
  masonry: [석재, 벽돌, 아치링, 홍예석, 조적, ring, voussoir, keystone, stone, stonework, brick, brickwork, masonry]
  seam: [이음부, 연결부, 접합부, 조인트, 줄눈, joint, seam, junction]
members: [girder, column, body, footing, bearing]  # the things that may be a whole member
heads: [duct, anchorage, secondary, wing, facing, damper, band, panel, cap]

cues:
  # These hide the shorter words within them.
  none: [내구성저하, 미관저하, 미관저해, 지진격리, 교통통제후, 교통통제시, 교통통제필요, 차로통제후, 차로통제시, 차로통제필요, through the paint, through the coating, lifting point, lifting eye, 낙교방지, 좌굴방지, 전도방지, 탈락방지, 낙하물방지, 불합격, 부적합, 불만족, 미해소, 미해결, normal traffic, negative moment, break out, scour critical, seeping through, leaking through, leaching through, 가동단, 가동받침, 신축이음, 신축장, 신축장치, 낙석방지, 재포장부, 재포장완료, 교체완료, 받침블록, 전단키블록, 파일론, 시스템, 결속선, 잡철근, 통신케이블, 전력케이블, 안전난간, 안전점검, 안전진단, 안전시설, utility cable, through thickness, 용접철망, tie wire, wire mesh, rock fall fence, fracture critical, drain hole, drainage hole, vent hole, cope hole, lifting hole, stop hole, arrest hole, 배수용구멍, 배수구멍, 물구멍, 이동량눈금자, 이동량표시, full depth repair, full depth patch]
  # How much
  wide: [전반, 전체, 전부, 전면적, 전면부식, 전면노출, 전본수, 전수, every, 대부분, 대다수, 모두, 모든, 완전, 전구간, 전길이, 전장, 광범위, 전폭, 폭이상, 넓게, 전혀, generally, general, throughout, entire, entirely, whole, wholly, all, most, mostly, fully, full, completely, complete, totally, widely, widespread, extensive, extensively, overall, largely]
  partial: [부분, 일부, 국부, 국소, 한쪽, 모서리, 가장자리, 되지는, partly, partial, partially, local, locally, localised, localized, in places, in part, some, one, a few, corner, edge, isolated]
  slight: [경미, 미세, 미미, 소량, 약간, 다소, 조금, 가벼운, 소규모, 살짝, slight, slightly, minor, light, lightly, small, superficial, a little, 허용치이내, 허용범위이내, 허용범위내, 허용치내, within limits, within tolerance, within the limit, cosmetic]
  fine: [미세, 실균열, 헤어, 잔균열, hairline, fine, micro]
  severe: [심한, 심함, 심하, 심해, 심각, 심화, 극심, 심히, 현저, 크게, severe, severely, heavy, heavily, serious, seriously, badly, major, gross, advanced]
  excess: [과다, 과대, 과도, 지나친, excessive, excessively, too much, too far, too wide, large]
  many: [다수, 다량, 많은, 많음, 많이, 가득, many, numerous, multiple, much, a lot, full of, packed]
  half: [절반, 반이상, half]
  surface: [표면, 겉면, 외부, 외관, 표층, surface, outside, external, outer, superficial]
  inner: [내부, 속, inner, internal, inside, interior, within]
  rust: [녹, 발청, rust, rusty, rusted, rusting]
  spot: [점녹, 점상, 점부식, 녹반점, spot, speck, freckle, pinpoint]
  pitted: [공식, 국부부식, 패임, 가늘어, pitting, pitted, pit, thinned, thinning, necking]
  # What has happened
  showing: [드러, 보임, 보인, 보이, bared, bare, visible, showing, uncovered, laid bare, unsupported, free standing, standing free, stand free]
  covered: [미노출, 매립상태, 묻혀, 덮여, still buried, still covered, still embedded, remains buried, remain buried]
  undermined: [하부세굴, 저면세굴, 하부유실, 하부공동, 공중에, 떠있, hanging, loss of support, undermined, undermining, undercut, undercutting]
  reached: [까지, down to, as far as, reached, reaches]
  uneven: [부등, 부동침하, 불균등, 편침하, 측방유동, 한쪽침하, uneven, unevenly, differential, differentially, unequal, lateral flow, lateral spreading, lateral spread]
  even: [균등, 균일, even, evenly, uniform, uniformly]
  pushed: [토압, 시공오차, 시공시, 충돌, earth pressure, as built, built out of plumb, impact, collision]
  overturn: [전도, 넘어, 쓰러, 도괴, overturn, overturning, overturned, topple, toppling, toppled, fall over, falling over, fallen over, tip over, tipping, tipped over, knocked over]
  collapse: [붕괴, 붕락, 무너, collapse, collapsed, collapsing, fallen in, caved, slid, slumped, failed]
  fall: [탈락, 낙교, 낙하, 추락, 이탈, 떨어, 빠질, fall, falling, fallen, drop, dropping, unseat, unseated, unseating, come off, coming off, come out, give way, giving way, lose support, lose its support, loss of support]
  escaping: [유출, 유실, 새어, 빠져, escaping, escape, running out, leaking, washing out, spilling, washed out]
  between: [사이, 접합부, 접속부, 이음부, 경계, between, junction, joint, interface]
  flexural: [휨, flexural, bending]
  crushed: [압괴, 압쇄, 할렬, 파열, 슬립, 미끄러, 빠짐, 함몰, crushed, crushing, burst, bursting, slipped, slipping, pulled out, pulled through]
  snapped: [단선, 끊어, 끊김, broken, break, snapped, severed]
  salt: [염화물, 염분, 함량, chloride, content]
  punch: [펀칭, punching]
  wire break: [단선]
  blow: [충격, 충돌, 낙뢰, impact, blow, struck, collision, lightning]
  slack: [긴장력, 축력, 체결력, 장력, tension, preload, clamping force]
  unfilled: [미충전, 충전결함, 충전불량, 충전부족, 충진불량, 충진부족, 주입불량, ungrouted, unfilled, incomplete]
  unfused: [용입부족, 용입불량, 용접누락, 미용접, 융합불량, 융합부족, lack of fusion, lack of penetration, incomplete penetration, incomplete fusion, unwelded, not welded, unfused]
  parted: [연결기능상실, 분리, 벌어, 전단면, parted, separated, right through, right across, full width, full depth, loss of connection]
  through: [관통, through]
  unseating: [낙교, unseat, unseated, unseating]
  failed: [failed, failure]
  destroyed: [파괴, 압괴, 압쇄, 괴멸, crushed, crushing, destroyed, demolished, shattered]
  mode: [전단파괴, 휨파괴, 압축파괴, 인장파괴, 취성파괴, shear failure, flexural failure, bending failure, compression failure, structural failure, failed in shear, failed in bending, failed in flexure, failed in compression]
  halved: [두동강, 양분, in two, in half, into two]
  fell: [추락, 낙교, 내려앉, fell, fallen off, fallen from, fallen through, dropped, unseated, span down]
  swept: [유실, 떠내려, washed away, washed out, swept away, carried away]
  slid: [활동, 미끄러, sliding, slid]
  torn: [찢, 파열, torn, tear, ripped, unzipped, tearing]
  eaten: [부식관통, 관통부식, 부식천공, corroded through, rusted through, holed through]
  hole: [천공, 구멍, 관통, hole, holed, perforation, perforated]
  kinked: [꺾임, 꺾여, 꺾인, kinked, kink, folded]
  daylight: [반대편이보, 건너편이보, 아래가보, 밑이보, straight through, right through, 내려다보, 하늘이보, 빛이보, 빛이새, 전두께, daylight, see through, full depth, full thickness]
  came away: [떨어져나, broken away, broken off, broke away, broke off, sheared off, torn off]
  foreseen: [우려, 위험, 가능성, 예상, risk, danger, may, might, could, liable to, likely to]
  shaking: [진동, 떨림, vibration, vibrating, oscillation, galloping]
  lifted: [들뜸, 들떠, 들뜬, 들림, 들려, 떠있, 떠서, 떠버, 부상, 밀착불량, 밀착되지않, 밀착안, 미밀착, 접촉불량, lift, lifted, lifting, lift off, liftoff, uplift, floating, out of contact, not in contact, no contact, loss of contact, lost contact, not seated, not bearing, gap under, gap beneath, gap below]
  bulge: [부풀, 배부름, 팽출, 팽창, bulge, bulged, bulging, swollen, swelling]
  shear: [전단, 편기, shear, sheared]
  stuck: [고착, 고정됨, 굳어, seized, frozen, locked, stuck, jammed, rusted solid, rusted fast]
  working: [작동, 가동, 거동, 기능, 신축, 움직, 회전, 동작, 구동, 미끄러지, work, working, function, functioning, functional, operate, operating, operational, operation, move, moving, slide, sliding, rotate, rotating, expand]
  inoperable: [고장, 이동불가, 이동불능, 이동안, 이동하지않, 안움직, 못움직, 미작동, not moving, seized solid, frozen solid, locked solid, inoperable, inoperative, nonfunctional, nonoperational, unserviceable, nonfunctioning, out of order, out of action, immobile, immovable]
  impossible: [불능, 불가, 상실, 정지, 마비, lost, loss of function, stopped, ceased, impossible]
  poor: [불량, 장애, 미흡, 구속, 제한, 원활치, poor, poorly, restricted, restrained, impaired, hindered, malfunction, malfunctioning, sticking, stiff]
  properly: [원활, 제대로, 정상적, 잘, 충분히, properly, freely, smoothly, correctly, well, as designed, as intended, normally]
  abnormal: [이상, 비정상, abnormal, unusual, unexpected]
  travel: [여유, 여유량, 가동여유, 이동여유, 이동량, 가동량, travel, movement capacity, movement range, movement allowance, remaining movement]
  gap: [유간, gap, opening]
  design: [설계기준, 설계여유량, design margin, design allowance, design standard, design code]
  touching: [접해, 접촉, 접함, 맞닿, 밀착, 협착, touching, touches, in contact, hard against, butting, closed]
  jolt: [충격, 덜컹, jolt, jolting, bump, bumping, impact, thump]
  traffic: [주행, 통행, 차량, 운전, 승차감, traffic, vehicle, driving, driver, ride, riding]
  constant: [상시, 항상, 수막, constant, constantly, permanent, permanently, always, aquaplaning, hydroplaning]
  impassable: [통행불가, 주행불가, 통행이불가, 주행이불가, 통행불능, 주행불능, impassable, undrivable, cannot pass, cannot be driven]
  renew: [재설치, 교체, 재포장, 전면보수, 전반적보수, 전반적인보수, replace, replaced, replacement, replacing, renew, renewed, renewal, reinstall, reinstalled, reinstallation, resurface, resurfaced, resurfacing, repave, repaving, relaid, beyond repair]
  needed: [필요, 요망, 요함, 요구, 고려, 해야, 시급, need, needed, needing, must, should, require, required, requiring, due for, beyond repair]
  flow: [배수, 통수, 물빠짐, drains, draining, drainage, flow, flowing]
  rockfall: [낙석, rockfall, rock fall, falling rock, fallen rock, boulder]
  # What it means
  safety: [안전성, 안정성, 안전, stability, safety, integrity]
  capacity: [내하력, 내력, 지지력, 지지단면, 지지면적, capacity, strength, support area, supporting area, bearing area]
  reduced: [저하, 감소, 부족, 미확보, 위협, 위해, 문제, 영향, 지장, 저해, 떨어짐, 떨어져, 떨어진, 떨어뜨, reduced, reduce, reducing, reduction, lowered, lowers, lowering, compromised, compromise, compromising, threatened, threaten, threatening, endangered, endanger, endangering, affected, affect, affecting, effect, impaired, impair, impairing, hinder, hindering, insufficient, inadequate, loss of, short of, lack of, problem]
  unsafe: [불안정, 불안전, unstable, unsafe, instability]
  danger: [위험, 사고, danger, dangerous, hazard, hazardous]
  risk: [위험, 우려, 가능성, 가능, 의심, 예상, 직전, 임박, 수있, risk, danger, may, might, could, likely, liable, possible, possibly, potential, imminent, about to, suspected, threat]
  people: [보행, 통행, 주행, 차량, 제3자, 낙하, pedestrian, public, traffic, road user, third party]
  unsettled: [검토, 확인필요, 조사필요, 여부, 불명, 미상, review, check, checked, assess, assessed, assessment, unknown, unclear, whether]
  holds: [기능유지, 견고, 이상없, holding, holds, firm, firmly, secure, intact]
  growing: [진전, 진행, 확대, 증가, 성장, growing, grown, grew, growth, widening, widened, lengthened, progressing, propagating, propagated, active]
  changed: [변화, 변동, change, changed, changes]
  # What no rule grades, and a load-bearing member's row is asked about
  urgent: [통행제한, 통행금지, 통행통제, 통행차단, 통행중지, 통행중단, 운행중단, 운행중지, 운행제한, 진입금지, 진입제한, 진입통제, 진입막, 우회조치, 교통통제, 교통차단, 차량통제, 차로통제, 차로차단, 차선통제, 전면통제, 부분통제, 긴급통제, 사용제한, 사용금지, 사용중지, 중량제한, 총중량, 톤제한, d등급, e등급, 하중제한, 중차량제한, 폐쇄조치, 교량폐쇄, 차로폐쇄, 긴급, 응급, 즉시, 중대결함, 중대한결함, 가설벤트, 가벤트, 임시벤트, 임시지지, 임시받침, 가받침, 잭서포트, 받쳐, 복공, 개축, 대피, critical, emergency, urgent, urgently, immediate, immediately, cs4, cs 4, condition state 4, lane closed, lanes closed, lane shut, road closed, bridge closed, closed to traffic, close bridge, close the bridge, close lane, close the lane, close to traffic, bridge closure, close the road, weight limit, weight restriction, load limit, load restriction, load posting, posted at, posted for, restrict traffic, traffic stopped, stop traffic, traffic diverted, traffic restriction, barricaded, coned off, shoring, shored, propped, propping, prop, temporary support, cribbing, road plate]
  thinned: [잔존, 잔여두께, 잔여단면, 남음, 남은, 남아, 남지, 줄어, 줄었, 얇아, 잘록, 삭아, 삭은, 삭음, 종잇장, 칼날, remaining, remains of, left of, mm left, to nothing, lace, lacy, necked, necking, knife edge, knife edged, knife edging, feather edge, feather edged, paper thin, wafer thin, razor, eaten, wasted away, rotted, rusted away, corroded away, rusted out, rusted off, los]
  hanging: [늘어져, 늘어짐, 늘어진, 처져, 매달, 덜렁, 허공, hanging, hangs, dangling, drooping, slack, overhanging]
  live: [개폐, 열렸다, 열리고, 여닫, 출렁, 들썩, 요동, 통과시, 주행시, opens, open and close, opening and closing, breathing, pumping, bouncing, rocking, flexing, moves under, moving under, under load, under live load, under traffic, under trucks, still moving, wobble, wobbling, sway, swaying, shake, shaking, bounce, flexes, gives, yields, springy, spongy]
  astray: [따로, 어긋나, 튀어나, 삐져나, 벗어나, 벗어난, 벗어남, 밀려, 뽑혀, 뽑힘, 뽑힌, 인발, 걸침, 얹혀, 얹힘, 면외, 쪼개, 갈라져나, out of line, out of plane, out of alignment, out of position, off the end, off its, walked, worked off, worked out, let go, crippled, crippling, crept, pulled away, pulling away, come away, coming away, come apart, burst away, mushrooming, telescoping, parted]
  shock: [지진, 폭발, x자, x형, earthquake, seismic event, explosion, x crack, x cracking, x shaped]
  dropped: [내려앉, 주저앉, 꺼짐, 꺼져, 꺼진, sunk, sinking, dip, dipped]
  likened: [so deep, so wide, so thin, so bad, 처럼, 마냥, 정도로, 정도임, 반쯤, 간신히, 겨우, like a, as if, enough to, you can, one can, can be, barely]
  # What may take a danger back
  mistaken: [판명, 오인, 오판, 오기, 오탐, 착오, 착시, 오경보, 사실무근, 으로확인, 로확인, 로밝혀, 처럼보, 로보였, 로보인, 듯보, 원래, 설계상, turned out, turns out, proved, proves, proven, was only, were only, is only, was just, is just, actually, in fact, merely, mistaken, misread, misreported, false alarm, false reading, in error, was wrong, 오차, spurious, optical, illusion, unfounded, disproved]
  cleared: [배제, 허용이내, 기준이내, 기준치이내, 합격, 적합, 만족, 멀쩡, 깨끗, 좋음, 안전함, 결과안전, 해소, 해결, 설계대로, 도면대로, 의도된, 의도적, 해당없, 해당사항없, ruled out, excluded, discounted, negative, acceptable, adequate, normal, resolved, by design, per plan, per design, per drawings, as designed, as cast, as detailed, intentional, deliberate, architectural, decorative, in good order, performing well, all clear, unaffected, undamaged, harmless, no findings, no indications, nothing seen, within limits, within tolerance, within the limit, within range, within allowable, 허용치이내, 허용범위이내, 허용범위내, 허용치내]
  checked: [여부, 유무, 의심, 검토, 측량, 계측, 감지, 센서, 신고, 민원, 제보, 시험, 탐상, 모니터링, 방지, 예방, 이력, 과거, 예전, 었던, 았던, 됐던, 였던, 했던, suspected, suspect, check, checked, checking, assessed, looked for, looked like, looks like, inspected for, examined for, tested for, monitoring, monitored, sensor, survey, surveyed, reported, alleged, whether, former, formerly, historic, historical]
  mended: [교체후, 교체하여, 교체한, 교체된, 교체되어, 보수후, 보수하여, 보수한, 보수된, 보강후, 보강하여, 보강한, 보강된, 복구후, 복구하여, 복구된, 복구한, 철거후, 재시공함, 재시공완료, 재가설완료, 교정완료, 채움완료, 시공완료, rebuilt, reconstructed, recast, restored, straightened, spliced, plated, strengthened, retrofitted, underpinned, backfilled, freed, rectified, remedied, corrected, mended, made good]
  quoted: [낙서, 문구, 글씨, 글자, 라고, 적힌, 적혀, 쓰인, 쓰여, 경고문, graffiti, reading, reads, says, saying, the word, labelled, labeled, stencilled, stenciled]
  # What keeps a retraction from the danger
  contrast: [하나, 으나, 지만, 인데, 는데, 그러나, 다만, 반면, 금회, 현재, 이번, but, however, except, although, though, apart from, whereas, now]
  otherwise: [그외, 그밖, 이외, 나머지, 기타, otherwise, other, others, rest, remainder, elsewhere, else]
  recurring: [재발, 다시, 재차, 재균열, 재손상, 여전, 임시, 가설, 응급, recurrence, recurred, again, reopened, reopening, temporary, temporarily]
  vital: [힘을, 장력, 지지, 근입, 접촉, 남지, 그라우트, 걸침, 버티, 지탱, support, tension, contact, grout, load, carrying, carry, embedment, touch, touches, touching, attached, connected, bond, safe, 받쳐지, 안전하지, 붙어, 닿지, 물림]
  remedy: [보수, 보강, 조치, 교체, 복구, repair, left]
  # Denials that reach only cues. Those of vocabulary.yaml reach defects too.
  not after: [않, 안됨, 안함, 안돼, 안되, 안된, 못함, 못하, 못한, 없, 아님, 아니]
  not before: [no longer, cannot, can t, doesn t, don t, isn t, won t, unable to, fails to, failed to, never, non]

# A denial passes over these, on its way to what it denies.
adverbs: [properly]
# These say nothing of a defect. They only weigh on an alarm.
asides: [mistaken, cleared, checked, mended, quoted, contrast, otherwise, vital, remedy]
# A note with only these and things gives no state.
degrees: [wide, partial, slight, severe, many, half, excess, surface, inner, reached, between]
# "X 위험 없음" denies these defects too.
feared: [overturn, collapse, fall, punch, slid, stuck]
# Beside `foreseen` these have not happened yet, and give the feature `feared harm` in their place.
foreseeable: [fracture]
# A lone length in the wording of one of these, as in "3.5 m of scour", is its depth.
by_depth: [scour, settlement, step]
# A phrase that has one of these never says that its member is sound.
worrying: [endangered, weakened, dead, hindered, abnormal, danger, poor]

# Words of a danger that no rule above may have understood. If a load-bearing member's phrase fits,
# and its defects are in no dangerous state and not very severe, the row gets a question. So does
# a row whose note alone names a defect of the severity `grave_from` or worse; beside one of
# `hedges`, a very severe one. `of steel` and `of concrete` give the member's material.
grave_from: severe
hedges: [risk, needed, unsettled]
grave:
  - unseating|mode|halved|overturn|punch|eaten + !sound + !facing + !fill + !armour
  - torn|snapped|destroyed|collapse + bare main|tension|gusset|pile|bare tendon|bare bars|column + !paint + !slight + !surface + !partial + !rubber + !facing + !fill + !armour + !breakage
  - torn|destroyed + !paint + !slight + !surface + !partial + !rubber + !duct + !cap + !facing + !fill + !armour + !secondary + !fitting damage
  - came away + cantilever|bare girder|bare column|pile|tension + !concrete + !paint + !bolt + !slight + !partial
  - parted + pile|footing|tension|gusset + breakage|other + !facing + !fill + !wing + !slight
  - parted + seam + other + !slight
  - parted + open joint + depth>=3
  - spalling|void|breakage|corrosion|weathering & daylight + !crack + !rubber + !paint
  - anchorage|bare tendon + !cap + !duct & crushed
  - bearing + fall + other
  - thickness|percent>=10 + reduced|section loss + bare bars|bare tendon + !cap
  - kinked + deformation + !slight + !secondary
  - slack + impossible|loss + !bolt + !band
  - bolt + shear + many|wide
  - urgent + !fitting damage + !debris
  - thinned + !cap + !debris + !poor finish + !paint failure + !short travel + !slight + !staining
  - hanging|live + !efflorescence + !debris + !vegetation + !fitting damage + !drain damage + !sound + !duct
  - astray + !fitting damage + !drain damage + !slope erosion + !slight + !sound
  - dropped + !fill + !facing + !approach slab + !slight
  - endangered|weakened|daylight + !people + !facing + !fitting damage + !sound
  - other + displacement|opening|looseness + !slight + !fill + !facing + !wing + !seam + !sound
  - other + seam + displacement|looseness|gauge>=3 + !slight + !wing
  - missing part + !slight + !bolt + !paint + !cap
  - loss|reduced + section|thickness + !section loss + !paint + !slight + !concrete + !exposed rebar
  - loss + bare bars|bare tendon|masonry|pile + !exposure + !showing + !concrete + !slight + !cap + !exposed rebar + !scour
  - opening + masonry|hinge + !slight
  - concrete loss|rebar corrosion|spalling|breakage|abrasion + loss|reduced|section loss + half|percent>=20
  - section loss|corrosion|rebar corrosion|exposed rebar + gauges>=2 + thickness|section loss|bare bars|main + !crack + !concrete + !cap
  - deformation|deflection|displacement|opening|impact damage + gauge>=25 + !secondary + !slight + !fill + !facing + !fitting damage + !bearing damage
  - crack + step|opening + !slight + !fine + !wing + !facing + !seam
  - steel crack|section loss|deformation + tie + !slight
  - crack|breakage + hinge + !slight + !fine + !surface
  - corrosion + through|parted|halved + !paint + !fitting corrosion + !deck plate
  - undermined + bearing|bare girder
  - concrete + fall + !spalling + !scaling + !delamination + !bearing seat damage + !facing + !slight
  - deformation + of concrete + bare bars|bare column + !slight + !surface + !poor finish
  - bending + bare bars + !slight
  - showing + surfacing + spalling|exposed rebar|breakage|void + !slight
  - corrosion + thickness + gauges>=1 + !paint + !slight + !sound
  - corrosion|abrasion + reached + bare bars|bare tendon|main + !surface + !slight + !paint
  - crack|spalling|breakage + shock + !slight + !fine
  - paint failure + torn + main|tension
  - void + approach slab|fill + !slight
  - fitting damage + fracture|snapped|destroyed + bare tendon|bare bars|tension|gusset|pile

# A wording that is only partly understood gives no firm verdict. A word is strange if no list of
# this file or of vocabulary.yaml has it. A strange verb weighs 2 and any other word 1.
caution:
  # From this weight a reading is asked about. Defects that are all `cosmetic` allow 1 more.
  unread: 2
  noun_in_note: 0.5  # notes are full of names
  cosmetic: [staining, debris, vegetation, leakage, efflorescence, paint failure, poor finish, honeycombing, scaling, fitting damage, fitting corrosion, drain damage]
  # Where one of these fits, any strange word weighs 1 more: little has to be added to make it grave.
  delicate:
    - bare tendon + !sound
    - corrosion|section loss|breakage|deformation + bare bars|bare tendon|pile|tie|gusset|roller + !surface + !slight + !spot
    - corrosion|section loss|breakage + of steel + bare main + !surface + !slight + !spot + !paint
    - corrosion|breakage|loss + bolt + wide|many
    - deformation|impact damage + !slight + !secondary + !abrasion
    - crack|breakage|spalling + bearing|wide + !slight + !fine + !surface + !seat
  # So it does where one of these fits, in a wording of `sentence` words or more.
  sentence: 6
  delicate_in_sentence:
    - crack|spalling|breakage|corrosion|abrasion|delamination|exposed rebar|void|map cracking + !slight + !fine + !surface + !partial + !spot + !paint
  # These cues weigh as a strange verb does, or half as much in a wording that gave a state
  # other than one of `degrees`.
  degrees: [widespread, hairline]
  weighty: [collapse, fall, crushed, through, failed, destroyed, fell, swept, torn, kinked, half, impossible, shaking, danger, came away, likened, reduced]
  # From this percentage a share in a note is asked about, since only a wording's share is graded.
  share_in_note: 15
  # A danger is unlikely to be the member's own if its subject is one of these, or a fitting.
  lesser: [ancillary, railing, drainage, pavement, expansion joint]
  # These are usually severe, and yet raise no alert without a size or a state.
  by_size: [rebar corrosion, section loss, steel crack]
  by_name: [bearing seizure]  # and this raises one, though it is usually moderate
  # A fitting that is named before one of these is not what is damaged: "비계 해체 중 플랜지 파단".
  bearing: [pile, girder, column, cantilever, bars, tendon, cable, main, tension, gusset]
  # The things that a danger or an all-clear may be about.
  structural: [pile, footing, wing, body, anchor block, girder, column, bearing, roller, cantilever, bars, tendon, cable, anchorage, main, secondary, tension, gusset, weld, bolt, tie, hinge, paint, duct]
  # Words that place or describe a defect, or say what is to be done, and cannot tell of a danger.
  # Nothing that means loss, movement or separation belongs here.
  plain:
    - above across after against ahead also although among another any approximately apparently around back because before behind beyond both but can each either else etc every few first second third fourth fifth last next for front further here how however just least little many may maybe much near nearby nearest nearly now occasional often once onto opposite other over own per perhaps possibly probably quite rather roughly same several similar since slightly some somewhat still such their them then there these they this those though throughout thru too toward towards two three four five six seven eight nine ten twelve dozen couple pair unless until upon various via well what when where whereas while will within would yet had having get
    - northern southern eastern western northeast northwest southeast southwest northbound southbound eastbound westbound nearside offside inboard outboard landward riverside roadside uphill downhill sunny shaded far middle central intermediate adjacent exterior interior forward rear diagonal radial circumferential parallel perpendicular straight level lateral sideways halfway quarter point line row zone region portion part location position place station chainage panel cell segment unit lane shoulder verge carriageway roadway road highway street track path wheelpath kerbline gutterline centreline centerline waterline water tide tidal splash river creek stream channel bank ground bed mudline grade
    - wall backwall headwall sidewall spandrel parapet fascia haunch chamfer arris fillet toe heel nose nosing cutwater crown springing intrados extrados barrel arch rib ledge shelf sill plinth pedestal headstock crosshead diaphragm strut brace angle channel plate sole batten lacing lattice portal truss node leg roof floor ceiling chamber void opening outlet inlet drip groove notch recess pocket insert sleeve guide pipe tube hole tie link mesh mat cage aggregate cement paste laitance mortar pointing render skin layer finish texture primer topcoat undercoat zinc patina epoxy resin polymer bitumen grease wax timber wood metal iron plastic form formwork shutter mould mold joint seam lap detail connection bracket cleat clip thread head shank precast prestressed composite structural structure bridge element component superstructure substructure original main primary trans long longit vert horiz diag typ btm bot flg brg abut conc stl ftg bkwl diaph ext int loc max min avg dia nos qty approx est incl ref sqm sqft
    - short shallow narrow thin tight tiny faint mild moderate medium low high early initial incipient occasional intermittent sporadic scattered patchy regular irregular continuous evenly closely spaced coarse rough smooth flat round square dark white brown black green grey gray orange red yellow pale damp moist fresh recent existing previous prior earlier later current usual common ordinary natural seasonal thermal plastic dormant static inactive static clear watertight serviceable fair adequate insignificant negligible nominal visible evident associated related due size width length depth height extent amount number total average maximum minimum inch feet foot metre meter percent degree band strip streak mark trace spot patch pattern deposit film crust residue run runoff rain rainwater snow ice frost salt spray sun ozone weather temperature flood mud dust soil bird pigeon swallow wasp bat insect spider cobweb grass branch twig car truck lorry van bus tyre tire plough plow construction casting erection installation transport age
    - photo photograph picture image fig figure sketch drawing sheet page appendix table item report record note comment inspection inspector visit cycle routine principal special annual year month week day date time today spring summer autumn winter january february march april june july august september october november december jan feb mar apr jun jul aug sep sept oct nov dec maintenance action work programme program contract priority recommendation owner council county crew drone binoculars boat diver hammer chain drag tap rope access method condition state status type kind cause injection treatment overheight hit left right made done taken shown given known kept
    - 교량 구조물 구조 부재 본선 램프 확폭 신설 구교 경간 지간 지점 중간 중심 가운데 끝 앞 뒤 위 안 밖 쪽 면 변 단 열 번 번째 첫 양 각 전 약 총 외 내 간 및 등 곳 점 선 층 칸 옆 윗 아랫 뒷 좌우 상하 전후 내외 동측 서측 남측 북측 동쪽 서쪽 남쪽 북쪽 왼쪽 오른쪽 안쪽 바깥 외곽 외면 내면 정면 후면 상연 하연 하판 상판 측벽 격벽 벽 천장 천정 입구 출구 개구부 둘레 테두리 경계 코너 귀퉁이 꼭지 기부 기단 상류 하류 수면 수위 수위선 수변 간만대 비말대 지면 지표 지반 노면 도로 하천 제방 둔치 고수부지 유수 방면 차로 차륜 중분대 보도 연단 코핑 받침면 연결 접합 이음 이음새 줄눈 타설 시공 거푸집 동바리 폼 물끊기 홈 돌기 리브 격점 가로대 다이아프램 맞대기 필렛 비드 머리 나사산 판 철판 강판 덧판 앵글 형강 골재 시멘트 페이스트 상도 중도 하도 방청 방수 방진 아연 그리스 수지 섬유 석회 마감 피복 배근 직각 경사 사선 대각선 방사 원형 나선 격자 선상 선형 면상 띠 줄 줄무늬 모양 형태 형상 형 상태 양상 자국 자리 흔 때 물때 물 빗물 우수 비 눈 제설 염화칼슘 동절기 하절기 겨울 여름 우기 장마 강우 홍수 습도 기온 건조 수축 수화 자외선 오존 공용 경년 노후 환경 고드름 백색 흰색 갈색 적갈색 흑색 검은 녹색 황색 색 가루 분말 흙 진흙 비둘기 조류 제비 까치 벌 거미줄 나뭇가지 나무 풀 담쟁이 잔 소 중 대 얕은 옅은 작은 가는 짧은 좁은 소수 수개 몇 여러 한 두 세 네 곳곳 군데 산발 간헐 불규칙 규칙 연속 단속 일정 보통 초기 단순 일반 통상 주로 대략 정도 가량 내지 이하 미만 초과 최대 최소 평균 합계 폭 길이 너비 깊이 높이 면적 규모 물량 수량 개소 개 본 범위 간격 크기 위치 수준 동일 유사 같음 같은 비슷 함께 같이 또한 추가 주요 해당 관련 기준 대비 비교 원인 사유 재료 품질 양생 다짐 탈형 운반 거치 가설 준공 당시 초기
    - 사진 참조 참고 첨부 도면 망도 외관 외관조사망도 번호 보고서 기록 부록 표 전회 전차 금차 차기 향후 추후 정기 정밀 점검 진단 조사 검사 측정 관찰 주의 지속 주기 경과 추적 관리 유지 예방 일상 하자 대상 조치 방안 공법 공사 보강 정비 청소 제거 정리 실링 씰링 도포 처리 복구 재도장 재체결 조임 설치 순위 우선 단기 중기 장기 예산 반영 발주 연도 년 월 일 올해 금년 작년 전년 상반기 하반기 드론 망원 근접 고소 작업차 점검차 굴절차 타음 타격 해머 망치 내시경 공음 수중 접근 완료 실시 시행 판단 사료 기인 형성 분포 산재 발현 존재 잔류 병행 연계 동시 포함 제외 비구조 구조적 미관 내구 사용 기능상 시 것 수 바 중 후
    - during using being about again against almost along already always amid around be became become between by could from had her his into itself like made more most must myself not our ours she should than that the him you your who whom whose why with without was were are has have does did its very really simply mainly primarily chiefly particularly especially typically usually normally occasionally frequently previously currently presently recently subsequently initially originally otherwise elsewhere everywhere overall alongside underside atop hence therefore thus accordingly regarding concerning including according
    - criss material substance matter pack rod pin lug eye hook lip neck throat root tip apex base block beam girder slab cap stem shaft pylon tower footway towpath walkway railway rail canal ditch culvert field town city village land approach entrance exit front back inside outside underneath overhead down downward upward side faying keeper shim spacer chair bearing seat key dowel nib jack haunch stool packing gasket membrane waterproofing drainage outfall overflow groundwater condensate splashback deicing deicer chemical carbonate lime calcium sulphate sulfate exhaust smoke diesel oil tar tape glue foam paper stone pebble cobble shingle load transfer prestress restraint creep hydration heat curing compaction workmanship placement handling fabrication mill shop factory site original origin source reason result effect influence sign symptom appearance colour color shape direction orientation distance interval spacing series group cluster set piece bit lot range limit value rate ratio sample core test trial
    - contractor engineer client authority agency department district office team staff manager warranty budget cost estimate package scheme project order task job list backlog future soon possible necessary required appropriate further regular periodic next term temporary permanent closure management permit safety equipment platform scaffold lift mewp truck unit camera visual close closer closeup detail detailed general okay something anything everything none all both only also
    - 격리 통제 인장 압축 휨 전단 부재력 하플 상플 사재 수직재 상현재 하현재 행어 로프 봉 강봉 고리 인양 매입 매립 삽입 앵커리지 걸이 받이 턱 돌출부 바닥면 윗면 밑면 옆면 앞면 뒷면 끝부분 끝부 중간부 하부측 진입 진출 통로 산책로 자전거 철도 선로 농로 수로 배수 구배 물길 지하수 침투 유입수 제설제 염분 해풍 해수 매연 기름 유류 햇빛 직사광선 그늘 습한 결빙 반복 영향 작용 하중 응력 구속 크리프 침하량 시공사 감리 설계 제작 공장 현장 품질관리 부주의 실금 잔금 얼룩짐 색바램 백악화 안정녹 내후성 내후성강 녹층 피막 상부면 접촉면 마찰 표층 표피 박층 얇게 얕게 넓게 길게 짧게 고르게 가늘게 희미 약하게 가볍게 살짝 조금씩 거의 아직 이미 최근 계속 약간의 대부분 주위 일대 일원 전후방 전방 후방 좌안 우안 도심 서울 부산
    - 기간 통보 보고 협의 요청 의뢰 지시 승인 접수 담당 관리자 관리주체 발주처 업체 용역 계약 공문 차수 회차 분기 연간 매년 매월 수시 상시 이용 활용 장비 비계 사다리차 폴리머 무수축 방수제 발수제 침투제 방청제 프라이머 우레탄 아크릴 그라인딩 샌딩 블라스팅 치핑 고압 세척 살수 조정 개선 보완 정정 수정 표기 표시 마킹 기입 기재 입력 구분 분류 집계 산정 산출 적용 가능 곤란 양호 불필요 경미 무방 신규 재조사 재점검 재확인
  plain_verbs:
    - trap hold leak bleed flow drain splash spray wet dry soak pond sit lie rest stand face point lead pass cross branch taper end stop terminate emanate originate initiate mirror match align centre center surround border line ring form grow scatter distribute spot speckle discolour darken whiten chalk craze weather age scuff rub polish roughen throw handle place fix attach mount fit provide add include carry note notice identify detect discover reveal visit access reach walk drive view notify inform request order raise log list track review recheck reinspect remeasure revisit reinstate recoat blast brush scrape chip prime waterproof protect lubricate grease retighten reseal regrout make do take give need want expect believe think assume presume
    - 퍼져 퍼짐 퍼진 흘러내린 흘러내림 흘러내려 흘러나 배어 비침 비쳐 비치 말라 마른 마름 부스러짐 일어남 일어나 묻어남 끼임 낌 끼 쌓 젖 맺 채워 메워 칠해 발라 닦 지워 씻 적힌 찍어 향해 향한 접한 접하 지나 지난 위치한 면한 맞은편 들뜨 수반 안정된 확보 차원
    - note see appear seem show occur develop form start begin locate situate find observe record measure estimate map mark photograph sound tap probe view inspect report cause follow run extend radiate reflect cover coat affect continue remain stay collect accumulate gather deposit lodge drip seep weep stain streak fade dull freckle bloom fill seal inject patch paint repaint repoint touch clean clear wash wipe sweep remove treat tighten apply install cast pour build drill grind cure finish use recommend advise suggest consider plan schedule watch keep maintain refer compare match look concentrate limit confine space associate relate attribute indicate confirm date
    - 보임 보이 보여 보인 나타 생김 생긴 생겨 생겼 따라 따름 걸쳐 걸친 이어 흘러 흐름 흐른 흐르 스며 스밈 새고 새어 샘 젖어 젖은 고여 고임 고인 쌓여 쌓임 쌓인 묻어 묻음 묻은 묻었 붙어 붙은 끼어 낀 덮인 덮임 자람 자라 맺힘 맺혀 번짐 번져 바램 바래 벗겨 긁힌 긁혀 찍힌 슬어 슬고 슨 피어 있 없 하 되 됨 함 임 대한 대해 통해 위한 위해 비해 인해 의해
  # What may follow a Korean stem.
  endings:
    - 은 는 이 가 을 를 의 에 서 로 으로 와 과 도 만 부터 까지 보다 마다 처럼 나 며 고 여 어 아 게 지 기 면 요 다 음 함 됨 임 된 될 한 할 해 하 되 돼 됐 했 었 았 였 있 인 일 적 성 상 형 부 측 쪽 들 씩 째 간 별 용 중 시 후 전 내 량 율 률 짐 진 져 남 난 으 습니다 니다 합니다 됩니다 입니다 라
  # A strange word with one of these endings is a verb, and so is one of `events`.
  verb_endings:
    - ed ing 짐 져 진 졌 림 려 린 렸 남 나 감 겨 긴 음 함 됨 된 다 고 며 어 아 여 워 힘 혀 힌 듦 놂 옴 춤 쳐 임 움 뜸 빔 름 러 거림 어난 아난 어간 어온 나온 나간 야
  events:
    - away off out apart open sank sunk slid gave given burst shorn sprung swung hung spun thrown driven blown fell wide big huge massive hollow empty soft

# Features that stand for patterns. Each may use those above it.
senses:
  exposed: exposure|exposed foundation|showing|undermined
  broken: fracture|breakage
  safe: [safety|capacity + no reduced|sound, no unsafe]
  endangered: [safety + reduced|impossible + !slight + !unsettled + !sound, unsafe]
  weakened: capacity + reduced|impossible + !slight + !unsettled
  dead: [inoperable, no working + !properly + !abnormal, working + impossible, stuck + wide]
  hindered: [working + poor|reduced, no working + properly, working + abnormal, stuck]
  toppling: [overturn, tilting|collapse + risk]
  tilted by settling: [uneven + settlement|tilting + !no settlement, tilting + !fill & settlement + !fill]
  hurts traffic: traffic + reduced|poor

# The defect that words mean beside these features. The first that fits a word takes it.
#   at     kinds of member or materials, one of which must fit; and `of`, a material that must
#   takes  the defects and general words that it takes, as vocabulary.yaml names them; or `any`
#   adds   it is named even where the phrase has no such word; with `alone`, only if it has no other
defects:
  - {defect: paint failure, at: [steel, bearing, railing], when: paint + !bolt + !anchorage + !band + !damper, takes: [loss]}
  - {defect: staining, at: [cable], when: staining, takes: [staining]}
  - {defect: debris, at: [cable], when: debris, takes: [debris]}
  - {defect: paint failure, at: [cable], when: duct, takes: [paint failure]}
  - {defect: damper damage, at: [cable], when: damper, takes: any}
  - {defect: cable band damage, at: [cable], when: band + !bare tendon, takes: any}
  - {defect: cable band damage, at: [cable], when: band|bolt + slack + reduced, adds: true}
  - {defect: cable anchorage damage, at: [cable], when: anchorage + !bare tendon + !duct, takes: any}
  - {defect: sheath damage, at: [cable], when: duct + !bare tendon + !paint, takes: any}
  - {defect: sheath damage, at: [cable], when: duct + !paint, takes: [crack]}
  - {defect: broken wire, at: [cable], when: [tendon, wire break], takes: [fracture, breakage]}
  - {defect: fracture, at: [cable], when: snapped + !bolt + !fitting damage, takes: [breakage]}
  - {defect: spot rust, at: [cable], when: spot, takes: [corrosion]}
  - {defect: other, at: [cable], when: [shaking + !damper, slack + reduced|impossible + !band + !bolt], adds: true}
  - {defect: cable corrosion, at: [cable], when: "!bolt", takes: [corrosion, section loss]}
  - {defect: cable deformation, at: [cable], when: [tendon, deformation], takes: [damage, abrasion, deformation, impact damage, looseness]}
  - {defect: sheath damage, at: [cable], when: tendon, takes: [exposure]}

  - {defect: member failure, at: &bearers [deck, girder, pier, abutment], when: [mode + !risk, halved + !bars + !bolt + !tendon + !duct + !concrete + !cap + !secondary + !facing + !wing, fell + bare girder + !risk + !concrete + !bars + !bolt + !cap + !deck plate + !paint + !people, failed + whole], takes: [breakage, damage, loss, crack, settlement], adds: true}
  - {defect: member failure, at: [girder], when: [whole + fall + !risk, bare girder + bearing + fall + !risk + !concrete + !bolt + !paint + !end], takes: [loss, displacement]}
  - {defect: member failure, at: [pier, abutment, foundation], when: whole + swept, takes: [loss, slope erosion], adds: true}
  - {defect: member failure, at: *bearers, of: concrete, when: destroyed + whole|itself + !partial + !slight + !surface + !risk, takes: [breakage], adds: true}
  - {defect: steel crack, at: [steel], when: torn|snapped + main|tension|gusset|itself + !bolt + !paint + !bare tendon + !fitting damage, takes: [breakage]}
  - {defect: section loss, at: [steel], when: thickness + loss|reduced + !paint, takes: [loss], adds: true}
  - {defect: grout void, at: &stressed [girder, deck], when: [grout, duct|tendon + void|unfilled], takes: [void, damage, loss]}
  - {defect: grout void, at: *stressed, when: unfilled + grout|duct|tendon, adds: true}
  - {defect: duct damage, at: *stressed, of: concrete, when: duct + !bare tendon, takes: [damage, breakage, fracture, crack, corrosion, exposure, deformation, leakage, efflorescence, step, loss, opening, displacement, looseness, weathering]}
  - {defect: anchorage damage, at: [girder, deck, cross beam, pier], of: concrete, when: anchorage|near anchorage|anchor block + !bare tendon + !bars, takes: [breakage, fracture, punching]}
  - {defect: anchorage damage, at: [girder, deck, cross beam, pier], of: concrete, when: anchorage + !bare tendon + !bars, takes: [damage, corrosion, section loss, exposure, displacement, looseness, deformation, loss]}
  - {defect: anchorage damage, at: [girder], of: concrete, when: anchorage + crushed + !bare tendon, adds: true}
  - {defect: tendon damage, at: [concrete], when: tendon|cable, takes: [fracture, breakage, corrosion, section loss, exposure, damage, looseness]}
  - {defect: tendon damage, at: [girder], of: concrete, when: tendon + showing, adds: true, alone: true}
  - {defect: exposed rebar, at: [concrete], when: bare bars, takes: [fracture]}
  - {defect: rebar corrosion, at: [concrete], when: bare bars + thickness + loss|reduced, takes: [loss], adds: true}
  - {defect: punching, at: [deck], of: concrete, when: through, takes: [void]}
  - {defect: deck plate corrosion, at: [deck], of: concrete, when: deck plate, takes: [corrosion, loss, scaling, delamination, section loss]}
  - {defect: top deterioration, at: [deck], of: concrete, when: top, takes: [weathering, frost damage]}

  - {defect: fitting damage, at: [abutment], when: approach slab + !bare body, takes: [crack, map cracking, deflection]}
  - {defect: crack, at: [abutment], when: bare body + !between, takes: [wing wall crack]}
  - {defect: wing wall crack, at: [abutment], when: [wing + !bare body, wing|near wing + between], takes: [crack, map cracking, shear crack, cold joint]}
  - {defect: wing wall movement, at: [abutment], when: [wing + !bare body + !fill + !facing, wing|near wing + between + !fill], takes: [tilting, settlement, displacement, opening, fracture, step, deformation, other]}
  - {defect: wing wall movement, at: [abutment], when: wing + !bare body + severe, takes: [breakage, damage]}
  - {defect: wing wall movement, at: [abutment], when: wing + overturn, adds: true}
  - {defect: slope erosion, at: [abutment], when: facing + !footing + !bare body, takes: [crack, map cracking, deflection, settlement, loss, displacement, fracture, punching, opening, tilting, breakage, damage, deformation, other]}
  - {defect: slope erosion, at: [abutment], when: facing, takes: [loss, fracture]}
  - {defect: slope erosion, at: [pier], when: facing + !footing + !armour + !bare column, takes: [crack, deflection, settlement, loss, displacement, punching]}
  - {defect: slope erosion, at: [abutment], when: [facing + collapse|slid, fill|facing + escaping], adds: true}
  - {defect: scour, at: &supports [foundation, pier, abutment], when: footing + underside|undermined, takes: [void, loss, slope erosion, delamination]}
  - {defect: scour, at: *supports, when: footing + undermined, adds: true}
  - {defect: exposed foundation, at: *supports, when: pile|footing + !bars, takes: [exposure]}
  - {defect: exposed foundation, at: *supports, when: pile|footing + showing + !bars + !crack + !spalling + !corrosion, adds: true}
  - {defect: tilting, at: [foundation, pier, abutment, railing], when: overturn + !wing, adds: true}
  - {defect: tilting, at: *supports, when: slid + !facing + !fill + !bearing, adds: true, alone: true}
  - {defect: tilting, at: [railing], when: [unsafe, fall + danger + !spalling], adds: true, alone: true}
  - {defect: open joint, at: [deck, abutment, pier, foundation], of: concrete, when: seam, takes: [opening, step]}
  - {defect: base bolt damage, at: [pier], of: steel, when: bolt + underside|near underside|footing, takes: any}

  - {defect: missing bolt, at: [bearing, railing], when: anchorage, takes: [damage, breakage, loss]}
  - {defect: bearing breakage, at: [bearing], when: halved + !seat, takes: [crack, breakage]}
  - {defect: tilting, at: [bearing], when: overturn, adds: true}
  - {defect: bearing breakage, at: [bearing], when: failed + itself|whole, takes: [damage]}
  - {defect: bearing displacement, at: [bearing], when: itself|whole + !paint failure, takes: [loss]}
  - {defect: bearing lift-off, at: [bearing], when: lifted + !seat + !paint + !bolt, takes: [delamination, damage, opening], adds: true}
  - {defect: bearing seat damage, at: [bearing], when: seat, takes: [bearing lift-off]}
  - {defect: short travel, at: [bearing], when: [travel + reduced, no travel], adds: true}
  - {defect: bearing seizure, at: [bearing], when: dead|hindered + !seat + !travel + !bolt + !restraint, takes: [damage, displacement], adds: true}
  - {defect: bearing corrosion, at: [bearing], when: shim|slide|rubber, takes: [corrosion, section loss]}
  - {defect: bearing damage, at: [bearing], when: roller + !seat, takes: [crack]}
  - {defect: bearing damage, at: [bearing], when: shim, takes: [exposure]}
  - {defect: bearing damage, at: [bearing], when: bulge + !seat + !paint, takes: [delamination, crack, tilting], adds: true}
  - {defect: bearing damage, at: [bearing], when: restraint + !bolt, takes: [breakage, fracture, loss, looseness, damage]}
  - {defect: bearing damage, at: [bearing], when: shear + ratio>0, takes: [fracture], adds: true}
  - {defect: bearing damage, at: [bearing], when: rubber + !seat, takes: [weathering]}
  - {defect: bearing seat damage, at: [bearing], when: seat, takes: [settlement, concrete loss, section loss]}

  - {defect: joint gap, at: [expansion joint], when: [travel|design + reduced, gap + excess|hurts traffic + !debris], adds: true}
  - {defect: closed joint, at: [expansion joint], when: [touching + gap|itself + !rubber + !poor, touching + body|girder|near body|near girder + !rubber + !poor], adds: true}
  - {defect: joint damage, at: [expansion joint], when: dead + !debris + !rubber + !blockage, takes: [damage, bearing seizure], adds: true}
  - {defect: joint gap, at: [expansion joint], when: hindered|travel, takes: [bearing seizure, short travel]}
  - {defect: cover damage, at: [pavement, drainage, railing], when: lid, takes: any}
  - {defect: pothole, at: [pavement], when: impassable + !ponding, adds: true}
  - {defect: ravelling, at: [pavement], when: renew + needed, adds: true, alone: true}
  - {defect: drain damage, at: [drainage], when: renew + needed, adds: true}
  - {defect: blockage, at: [drainage], when: no flow, adds: true}
  - {defect: noise panel damage, at: [railing], when: panel + !bare post, takes: any}
  - {defect: impact damage, at: [railing], when: rockfall, takes: [damage], adds: true}
  - {defect: superficial damage, at: [railing], when: slight + !bars + !bolt + !paint + !cap, takes: [damage, breakage, spalling, scaling, impact damage]}
  - {defect: other, at: [deck, girder, pier, abutment, foundation, bearing, cable], when: endangered|weakened + !people, adds: true, alone: true}

# The part that a defect is on, where it is not the main one.
parts:
  - {part: secondary, at: [steel], when: secondary + !bare main + !tension + !gusset}
  - {part: cantilever, at: [deck], when: cantilever + top deterioration}

# The first that fits a defect is its state. states.yaml says which defects may be in which.
states:
  has failed: [mode, halved, fell, failed, swept]
  said to have failed: destroyed|fall
  piles broken: pile + fracture|snapped|halved
  piles generally exposed: [pile + exposed + wide + !partial, undermined + wide + !partial, footing + underside + exposed|scour + wide + !partial, pile + exposed + percent>=50]
  piles partly exposed: [pile + exposed + partial|slight|top, undermined + partial|slight, underside + exposed + partial|slight, underside + reached + !pile, pile + exposed + percent>0]
  piles exposed: [pile + exposed, undermined, footing + underside + exposed|void|loss|scour, exposed + wide + !top]
  top of footing exposed: exposed + top|side|partial|slight
  footing still covered: [covered, no exposure|no exposed foundation|no showing + pile|footing|unharmed pile|unharmed footing + !exposed]
  protection washed away: armour

  dangerous settlement: [tilted by settling & endangered + !risk, tilted by settling & girder + step|breakage|fracture|displacement, tilted by settling & overturn]
  uneven settlement: [tilted by settling, uneven + !no settlement]
  only the fill has settled: fill + !footing
  settled evenly: [even, no tilting|no uneven]
  tilted on a sound foundation: [pushed + !overturn, no settlement + !overturn]
  wing wall may overturn: [toppling, collapse]
  wing wall leaning: [tilting, severe, fracture, endangered]
  wing wall has shifted: opening|settlement|displacement|step
  backfill escaping: wing wall crack & fill|slope erosion + escaping
  facing collapsed: collapse + !risk
  slope slightly worn: [slight + !severe, settlement|deflection|crack|displacement|opening|breakage + !escaping + !severe + !wide]

  strand broken: [broken + !duct, fracture, snapped + bare tendon, broken wire, eaten, failed + !duct]
  strand losing section: [section loss|pitted, corrosion + !surface + !rust + !slight + !no section loss, corrosion + severe]
  strand rusty: corrosion
  strand exposed: exposed
  grout with much chloride: chloride>=2.5
  grout with chloride: chloride>=1.2
  anchorage giving way: [endangered|weakened + !risk, crushed|destroyed, fracture, severe + breakage]
  only the cap is damaged: [cap, exposure + !corrosion + !breakage]
  anchorage holds: [safe|holds, corrosion + !breakage + !section loss + !severe, slight]

  punching is likely: map cracking & punching
  scaling between two-way cracks: map cracking & scaling|spalling
  cracked and sagging: [flexural + excess|many & deflection, excess & deflection, flexural + endangered + !risk]
  cracked from overload: [flexural + excess, weakened]
  deck plate falling: [loss|fall, severe + scaling|delamination & corrosion]
  decayed through to cracks: half|depth>=120 & map cracking
  bars broken: fracture|eaten
  end badly broken: end|near end + severe|crushed + breakage + !slight
  girder may fall: [unseating, girder + fall + risk + !underside, breakage|crack & girder + fall + risk + !underside]
  water in the anchor block: anchor block|near anchor block + ponding

  tension weld has failed: tension + weld + parted|impossible|fracture
  across a fifth of the section: [percent>=20 + !secondary, half + main + !secondary, parted + !secondary, through + tension + !percent>0 + !severe, through + main + !percent>0 + !severe + !secondary]
  torn open: torn|snapped + !secondary
  holed through: eaten|hole + !bolt + !secondary + !endangered + !weakened
  slight sag: slight
  gusset badly damaged: gusset + severe
  stiffeners generally cracked: wide
  generally cracked: wide + !partial
  within a fifth of the section: [percent>0 + !secondary, partial + !secondary + !severe]
  badly buckled: [excess|severe|endangered + !secondary, buckling + !secondary & fracture + !secondary]
  stiffeners generally deformed: wide
  generally deformed: wide + !partial
  tension weld is unsafe: [tension + unfused|loss, endangered|weakened]
  weld partly missing: unfused|loss
  heavy weld flaws: severe|many|wide + !secondary
  light weld flaws: partial|slight
  base bolts broken: broken|loss|missing bolt
  base bolts rusty: corrosion|looseness

  breaking what it holds: [bearing seizure & breakage + girder|body, bearing seizure + breakage]
  not working: dead
  seized: stuck + !slight + !partial
  moves badly: hindered
  inner plates corroding: [shim, rubber + inner]
  sliding plate rusty: slide
  rust outside: surface + !severe
  sheared too far: ratio>=1.5
  bulging and cracked: bulge & crack|breakage
  steel body cracked: roller + crack + !rubber
  body cracked: bare body + crack + !rubber + !fine + !slight
  split or deformed: [ratio>=0.7, crack + severe, breakage]
  slightly aged: [ratio>0, fine|slight + !bulge + !restraint, weathering + !crack + !severe]
  half or more lifted: [percent>=50, half|wide + !percent>0 + !partial]
  less than half lifted: [percent>0, partial|slight]
  seat may give way: [fall|settlement + risk, breakage & void, settlement]
  seat broken: [weakened, hindered, capacity & reduced]
  seat chipped: [partial|slight + !severe, scaling|spalling|loss + !severe + !wide + !breakage]
  no travel left: no travel
  little travel on a long run: run>=100
  little travel left: run>0

  joint has come out: bare body + loss
  joint generally rusty: wide
  jammed with debris: [hindered|dead, debris & hindered|dead]
  seal aged: weathering + !crack + !breakage + !abrasion + !loss + !severe
  cracks within 30 cm: spacing<=300
  cracks within 50 cm: spacing<=500
  jolts the traffic: [jolt + traffic|severe, wide, severe + breakage]
  gap hinders traffic: hurts traffic|danger
  short of the design margin: design

  impassable: impassable
  water endangers traffic: [endangered|danger, constant]
  water slows traffic: hurts traffic
  needs resurfacing: renew + needed
  felt by drivers: hurts traffic
  drain must be renewed: renew + needed
  drains badly: [many|severe|wide + debris|blockage, debris + no flow]
  still drains: [flow + sound|no reduced, slight + debris]
  gives no protection: [dead + !bolt, wide + hindered|loss|collapse + !bolt + !paint + !cap]
  railing may topple: [toppling, unsafe, fixing + broken & looseness, fall + risk|danger + !spalling + !scaling + !delamination + !bolt + !cap]
  gap in the railing: [itself|whole + loss|displacement, loss + impact damage|blow + !spalling + !paint, loss + bare run of railing + !paint + !bolt + !cap + !concrete]
  fixings broken: fixing + broken + !safe + !holds + !slight
  struck by falling rock: rockfall
  cover is gone: [loss|punching, severe + breakage]
  cover has failed: [dead, renew + needed, fracture]
  cover still serves: [slight, working + sound|no reduced]

  broken by corrosion: broken wire & corrosion|cable corrosion
  broken by a blow: [blow, no corrosion]
  cable losing section: section loss|pitted
  inner wires rusty: inner + tendon
  wires nicked: cable deformation & tendon + damage|abrasion
  anchorage is unsafe: [endangered + !risk, crushed, fracture + !bolt]
  anchorage partly broken: section loss|breakage|crack|fracture|spalling|loss + !paint + !cap
  anchorage rusty or bent: [corrosion|deformation|ponding, weathering + !paint]
  anchorage wet or unpainted: paint|paint failure|leakage
  damper off or broken: broken|loss|displacement + !paint
  damper worn: weathering|deformation|leakage|corrosion
  band moved or broken: [broken|crack + !bolt + !paint, displacement|deformation + !bolt, displacement|deformation + looseness|loss]
  band weakened: [section loss, bolt + looseness|loss|broken + !slack]
  band rusty or slack: [corrosion, slack]
  band paint lost: paint|paint failure

  safety reduced: [endangered + !risk + !facing + !people, overturn + !wing, feared harm + collapse + !facing, weakened + !risk & severe + rebar corrosion|section loss]
  safety in doubt: [endangered + !facing + !people, weakened, feared harm + !facing, destroyed + breakage + !partial + !slight + !surface + !bearing]
  hairline: fine
  widespread: wide + !partial + !slight + !sound
