/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Stand-ins: each character is above a plainer one. The choices are
 * model-labelled. A stand-in may have its own, but none may lead in a circle.
 */

/* ASCII that some ROMs lack */
{	L"\\{|}~",
	L"/(!)-" },

/* Latin-1 signs */
{	L"¡¢£¤¥¦§¨©ª«¬¯®°º",
	L"!cL*Y|S\"ca<--Roo" },
{	L"±²³´µ¶·¸¹»¼½¾¿×÷",
	L"+23'uP.,1>///?x/" },

/* Latin letters that are more than a base and a mark */
{	L"ÆæÐĐðđØŒøœÞþßſẞĦħıĲĳȷĸĿŁŀłŉ",
	L"AaDDddOOooPpssSHhiYyjkLLlln" },
{	L"ŋŊŦŧƏəƒⱠǄǅǱǲǆǳǇǈǉǊǋǌﬀﬁﬂﬃﬄﬅﬆ",
	L"nNTtEefLDDDDddLLlNNnfffffss" },

/* Greek */
{	L"ΓΔΘΛΞΠΣΦΨΩαβγδεζηθικ",
	L"GDOLXPSFYOabydezn0ik" },
{	L"λμνξπρςστυφχψωοϐϑϒϕϴ",
	L"luvxnpsotufxywoβθYφΘ" },

/* Cyrillic goes by shape, to be read among the Latin twins of its other letters */
{	L"БГДЖЗЭИЦЏЛЉПУФЧШЩЪЫЮЯЂЋЄЊҐ",
	L"6rD*33UUULLnyF4WWbbORhhEHГ" },

/* A small letter falls back on its capital, which ROM a02 has */
{	L"бвгджзийклмнптфц",
	L"БВГДЖЗИЙКЛМНПТФЦ" },
{	L"чшщъыьэюяљњџђћєґ",
	L"ЧШЩЪЫЬЭЮЯЉЊЏhheг" },

/* Quotes, dashes and punctuation */
{	L"‘‛′ʹʻʼ᾽᾿‚“”„‟″‹›",
	L"'''''''',\"\"\"\"\"<>" },
{	L"‒—―⁃⁄∕…․•∙⋅‰†‡‼‖",
	L"----//..···%++!|" },

/* Spacing accents */
{	L"ˋˆ˜˘ˇ˙ˀ΄˚˝˳ˏ˛ˍ΅",
	L"`^~'''''°\".,,_¨" },

/* Signs */
{	L"€₽₴₹₩₧№℃℉™ℓ⁰₀₁₂₃⁴₄⁵₅⁶₆",
	L"EPSRWPNCFTl00123445566" },
{	L"⁷₇⁸₈⁹₉⁺⁻ˣⅠ√∞≈≠≡≤≥∑∆∗⌀",
	L"778899+-xIv8~#=<>ΣΔ*Ø" },

/* Arrows and shapes */
{	L"←◀→▶↑▲↓▼↔↕↖↘↗↙↲↵⇐⇤⇦⟵⬅⇒⇥⇨⟶➔",
	L"<<>>^^vv-|\\\\//↵←←←←←←→→→→→" },
{	L"➜➡⇑⇧⬆⇓⇩⬇⇔⇕▴△⏫▾▽⏬▷▸►⏵◁◂◄⏴○◌",
	L"→→↑↑↑↓↓↓↔↕▲▲▲▼▼▼▶▶▶▶◀◀◀◀oo" },
{	L"◦□●◆★☆♥♪♡❤♩♫♬✓✔☑✅✗✕✖✘❌■▪▮☐",
	L"oo******♥♥♪♪♫v✓✓✓x✗✗✗✗███□" },

/* Box drawing; corners and crossings are left to a range */
{	L"─━┄┅┈┉╌╍╴╶╸╺╼╾═│┃",
	L"--------------=||" },
{	L"┆┇┊┋╎╏║╵╷╹╻╽╿╱╲╳",
	L"|||||||||||||/\\X" },

/* Blocks */
{	L"▁▂▃▄▅▆▇▉▊▋▌▓█▒▀▔▏▎▍▐▕░",
	L"___=████████##\"-|||||:" },

/* Japanese */
{	L"ヮヰヱヵヶ゛ﾞ゜ﾟ。｡、､「｢",
	L"ワイエカケ\"\"°°..,,[[" },
{	L"『【」｣』】・･ーｰ〜￠￡￥",
	L"[[]]]]··--~¢£¥" },

/* Characters that Unicode holds to be the same as another */
{	L"\u0374\u037e\u0387\u1f71\u1f73\u1f75\u1f77\u1f79\u1f7b",
	L"ʹ;·άέήίόύ" },
{	L"\u1f7d\u1fbb\u1fbe\u1fc9\u1fcb\u1fd3\u1fdb\u1fe3\u1feb",
	L"ώΆιΈΉΐΊΰΎ" },
{	L"\u1fee\u1fef\u1ff9\u1ffb\u1ffd\u2126\u212a\u212b",
	L"΅`ΌΏ´ΩKÅ" },
