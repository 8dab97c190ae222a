/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Every canonical composition of a Latin, Greek or Cyrillic letter: the mark,
 * its combining class, and each base above the letter that it becomes. The
 * marks are in ascending order, and so are the letters of each line. The facts
 * are from the Unicode Character Database 14.0, by Unicode, Inc.
 */

/* grave accent */
COMPOSE(0x0300, 230,
	L"AEIOUaeiouÜüNnЕИеиĒēŌōWwÂâ",
	L"ÀÈÌÒÙàèìòùǛǜǸǹЀЍѐѝḔḕṐṑẀẁẦầ"),
COMPOSE(0x0300, 230,
	L"ĂăÊêÔôƠơƯưYyἀἁἈἉἐἑἘἙἠἡἨἩἰἱ",
	L"ẰằỀềỒồỜờỪừỲỳἂἃἊἋἒἓἚἛἢἣἪἫἲἳ"),
COMPOSE(0x0300, 230,
	L"ἸἹὀὁὈὉὐὑὙὠὡὨὩαεηιουωΑΕΗϊΙϋ",
	L"ἺἻὂὃὊὋὒὓὛὢὣὪὫὰὲὴὶὸὺὼᾺῈῊῒῚῢ"),
COMPOSE(0x0300, 230,
	L"ΥΟΩ",
	L"ῪῸῺ"),

/* acute accent */
COMPOSE(0x0301, 230,
	L"AEIOUYaeiouyCcLlNnRrSsZzÜü",
	L"ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźǗǘ"),
COMPOSE(0x0301, 230,
	L"GgÅåÆæØøΑΕΗΙΟΥΩϊαεηιϋουωϒГ",
	L"ǴǵǺǻǼǽǾǿΆΈΉΊΌΎΏΐάέήίΰόύώϓЃ"),
COMPOSE(0x0301, 230,
	L"КгкÇçĒēÏïKkMmÕõŌōPpŨũWwÂâĂ",
	L"ЌѓќḈḉḖḗḮḯḰḱḾḿṌṍṒṓṔṕṸṹẂẃẤấẮ"),
COMPOSE(0x0301, 230,
	L"ăÊêÔôƠơƯưἀἁἈἉἐἑἘἙἠἡἨἩἰἱἸἹὀ",
	L"ắẾếỐốỚớỨứἄἅἌἍἔἕἜἝἤἥἬἭἴἵἼἽὄ"),
COMPOSE(0x0301, 230,
	L"ὁὈὉὐὑὙὠὡὨὩ",
	L"ὅὌὍὔὕὝὤὥὬὭ"),

/* circumflex accent */
COMPOSE(0x0302, 230,
	L"AEIOUaeiouCcGgHhJjSsWwYyZz",
	L"ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷẐẑ"),
COMPOSE(0x0302, 230,
	L"ẠạẸẹỌọ",
	L"ẬậỆệỘộ"),

/* tilde */
COMPOSE(0x0303, 230,
	L"ANOanoIiUuVvÂâĂăEeÊêÔôƠơƯư",
	L"ÃÑÕãñõĨĩŨũṼṽẪẫẴẵẼẽỄễỖỗỠỡỮữ"),
COMPOSE(0x0303, 230,
	L"Yy",
	L"Ỹỹ"),

/* macron */
COMPOSE(0x0304, 230,
	L"AaEeIiOoUuÜüÄäȦȧÆæǪǫÖöÕõȮȯ",
	L"ĀāĒēĪīŌōŪūǕǖǞǟǠǡǢǣǬǭȪȫȬȭȰȱ"),
COMPOSE(0x0304, 230,
	L"YyИиУуGgḶḷṚṛαΑιΙυΥ",
	L"ȲȳӢӣӮӯḠḡḸḹṜṝᾱᾹῑῙῡῩ"),

/* breve */
COMPOSE(0x0306, 230,
	L"AaEeGgIiOoUuУИиуЖжАаЕеȨȩẠạ",
	L"ĂăĔĕĞğĬĭŎŏŬŭЎЙйўӁӂӐӑӖӗḜḝẶặ"),
COMPOSE(0x0306, 230,
	L"αΑιΙυΥ",
	L"ᾰᾸῐῘῠῨ"),

/* dot above */
COMPOSE(0x0307, 230,
	L"CcEeGgIZzAaOoBbDdFfHhMmNnP",
	L"ĊċĖėĠġİŻżȦȧȮȯḂḃḊḋḞḟḢḣṀṁṄṅṖ"),
COMPOSE(0x0307, 230,
	L"pRrSsŚśŠšṢṣTtWwXxYyſ",
	L"ṗṘṙṠṡṤṥṦṧṨṩṪṫẆẇẊẋẎẏẛ"),

/* diaeresis */
COMPOSE(0x0308, 230,
	L"AEIOUaeiouyYΙΥιυϒЕІеіАаӘәЖ",
	L"ÄËÏÖÜäëïöüÿŸΪΫϊϋϔЁЇёїӒӓӚӛӜ"),
COMPOSE(0x0308, 230,
	L"жЗзИиОоӨөЭэУуЧчЫыHhÕõŪūWwX",
	L"ӝӞӟӤӥӦӧӪӫӬӭӰӱӴӵӸӹḦḧṎṏṺṻẄẅẌ"),
COMPOSE(0x0308, 230,
	L"xt",
	L"ẍẗ"),

/* hook above */
COMPOSE(0x0309, 230,
	L"AaÂâĂăEeÊêIiOoÔôƠơUuƯưYy",
	L"ẢảẨẩẲẳẺẻỂểỈỉỎỏỔổỞởỦủỬửỶỷ"),

/* ring above */
COMPOSE(0x030a, 230,
	L"AaUuwy",
	L"ÅåŮůẘẙ"),

/* double acute accent */
COMPOSE(0x030b, 230,
	L"OoUuУу",
	L"ŐőŰűӲӳ"),

/* caron */
COMPOSE(0x030c, 230,
	L"CcDdEeLlNnRrSsTtZzAaIiOoUu",
	L"ČčĎďĚěĽľŇňŘřŠšŤťŽžǍǎǏǐǑǒǓǔ"),
COMPOSE(0x030c, 230,
	L"ÜüGgKkƷʒjHh",
	L"ǙǚǦǧǨǩǮǯǰȞȟ"),

/* double grave accent */
COMPOSE(0x030f, 230,
	L"AaEeIiOoRrUuѴѵ",
	L"ȀȁȄȅȈȉȌȍȐȑȔȕѶѷ"),

/* inverted breve */
COMPOSE(0x0311, 230,
	L"AaEeIiOoRrUu",
	L"ȂȃȆȇȊȋȎȏȒȓȖȗ"),

/* comma above */
COMPOSE(0x0313, 230,
	L"αΑεΕηΗιΙοΟυωΩρ",
	L"ἀἈἐἘἠἨἰἸὀὈὐὠὨῤ"),

/* reversed comma above */
COMPOSE(0x0314, 230,
	L"αΑεΕηΗιΙοΟυΥωΩρΡ",
	L"ἁἉἑἙἡἩἱἹὁὉὑὙὡὩῥῬ"),

/* horn */
COMPOSE(0x031b, 216,
	L"OoUu",
	L"ƠơƯư"),

/* dot below */
COMPOSE(0x0323, 220,
	L"BbDdHhKkLlMmNnRrSsTtVvWwZz",
	L"ḄḅḌḍḤḥḲḳḶḷṂṃṆṇṚṛṢṣṬṭṾṿẈẉẒẓ"),
COMPOSE(0x0323, 220,
	L"AaEeIiOoƠơUuƯưYy",
	L"ẠạẸẹỊịỌọỢợỤụỰựỴỵ"),

/* diaeresis below */
COMPOSE(0x0324, 220,
	L"Uu",
	L"Ṳṳ"),

/* ring below */
COMPOSE(0x0325, 220,
	L"Aa",
	L"Ḁḁ"),

/* comma below */
COMPOSE(0x0326, 220,
	L"SsTt",
	L"ȘșȚț"),

/* cedilla */
COMPOSE(0x0327, 202,
	L"CcGgKkLlNnRrSsTtEeDdHh",
	L"ÇçĢģĶķĻļŅņŖŗŞşŢţȨȩḐḑḨḩ"),

/* ogonek */
COMPOSE(0x0328, 202,
	L"AaEeIiUuOo",
	L"ĄąĘęĮįŲųǪǫ"),

/* circumflex accent below */
COMPOSE(0x032d, 220,
	L"DdEeLlNnTtUu",
	L"ḒḓḘḙḼḽṊṋṰṱṶṷ"),

/* breve below */
COMPOSE(0x032e, 220,
	L"Hh",
	L"Ḫḫ"),

/* tilde below */
COMPOSE(0x0330, 220,
	L"EeIiUu",
	L"ḚḛḬḭṴṵ"),

/* macron below */
COMPOSE(0x0331, 220,
	L"BbDdKkLlNnRrTtZzh",
	L"ḆḇḎḏḴḵḺḻṈṉṞṟṮṯẔẕẖ"),

/* greek perispomeni */
COMPOSE(0x0342, 230,
	L"ἀἁἈἉἠἡἨἩἰἱἸἹὐὑὙὠὡὨὩαηιϊυϋω",
	L"ἆἇἎἏἦἧἮἯἶἷἾἿὖὗὟὦὧὮὯᾶῆῖῗῦῧῶ"),

/* greek ypogegrammeni */
COMPOSE(0x0345, 240,
	L"ἀἁἂἃἄἅἆἇἈἉἊἋἌἍἎἏἠἡἢἣἤἥἦἧἨἩ",
	L"ᾀᾁᾂᾃᾄᾅᾆᾇᾈᾉᾊᾋᾌᾍᾎᾏᾐᾑᾒᾓᾔᾕᾖᾗᾘᾙ"),
COMPOSE(0x0345, 240,
	L"ἪἫἬἭἮἯὠὡὢὣὤὥὦὧὨὩὪὫὬὭὮὯὰαάᾶ",
	L"ᾚᾛᾜᾝᾞᾟᾠᾡᾢᾣᾤᾥᾦᾧᾨᾩᾪᾫᾬᾭᾮᾯᾲᾳᾴᾷ"),
COMPOSE(0x0345, 240,
	L"ΑὴηήῆΗὼωώῶΩ",
	L"ᾼῂῃῄῇῌῲῳῴῷῼ"),
