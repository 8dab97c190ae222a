/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The big digits, best first; for big.c. A letter in a drawing is one of its style's tiles, and "|"
 * ends a character. The tiles that digits need come first. The drawings are model-labelled.
 */

#define FULL_TILE	{ '#', "1f1f1f1f1f1f1f1f", NULL }
#define COLON_TILE	{ 'c', "00000e0e0e000000", "·" }
#define POINT_TILE	{ 'p', "00000000000e0e0e", "." }
#define DEGREE_TILE	{ 'o', "0e1b1b0e00000000", "°" }
#define SLASH_TILE	{ '/', "030306060c0c1818", "/" }

/* For a letter that its style has no slot for. Any other such letter stands for itself. */
static const struct tile marks[] = { COLON_TILE, POINT_TILE, DEGREE_TILE };

static const struct style styles[] = {
{
	.rows = 4,
	.tiles = {
		FULL_TILE,
		{ 'T', "1f1f1f1f00000000", NULL },
		{ 'B', "000000001f1f1f1f", NULL },
		COLON_TILE, POINT_TILE, DEGREE_TILE, SLASH_TILE,
	},
	.drawings = {
		"#T#|T# |TT#|TT#|# #|#TT|#TT|TT#|#T#|#T#|  | | |o|  | |",
		"# #| # |BB#|BB#|#B#|#BB|#BB|  #|#B#|#B#|BB| |c| |  | |",
		"# #| # |#  |  #|  #|  #|# #|  #|# #|  #|  | |c| |c/| |",
		"#B#|B#B|#BB|BB#|  #|BB#|#B#|  #|#B#|BB#|  |p| | |/c| |",
	},
}, {
	.rows = 4,
	.tiles = {
		{ 'l', "1c1c1c1c1c1c1c1c", NULL },
		{ 'r', "0707070707070707", NULL },
		{ 'F', "1f1f1f1c1c1c1c1c", NULL },
		{ '7', "1f1f1f0707070707", NULL },
		{ 'L', "1c1c1c1c1c1f1f1f", NULL },
		{ 'J', "07070707071f1f1f", NULL },
		{ 'T', "1f1f1f0000000000", NULL },
		{ 'B', "00000000001f1f1f", NULL },
	},
	.drawings = {
		"F7|r |T7|T7|lr|FT|FT|T7|F7|F7| | | |o| | |",
		"lr|r |BJ|BJ|LJ|LB|LB| r|LJ|LJ|B| |c| | | |",
		"lr|r |l | r| r| r|lr| r|lr| r| | |c| | | |",
		"LJ|r |LB|BJ| r|BJ|LJ| r|LJ|BJ| |p| | |%| |",
	},
}, {
	.rows = 3,
	.tiles = {
		FULL_TILE,
		{ 'T', "1f1f1f1f00000000", NULL },
		{ 'B', "000000001f1f1f1f", NULL },
		{ 'M', "00001f1f1f1f0000", NULL },
		{ 'U', "1f1f1f1f1f1f0000", NULL },
		{ 'D', "00001f1f1f1f1f1f", NULL },
		POINT_TILE, DEGREE_TILE,
	},
	.drawings = {
		"#T#|T# |TT#|TT#|# #|#TT|#TT|TT#|#T#|#T#|  | |p|o|  | |",
		"# #| # |DMU|MM#|UM#|UMD|#MD|  #|#M#|UM#|MM| |p| |p/| |",
		"#B#|B#B|#BB|BB#|  #|BB#|#B#|  #|#B#|BB#|  |p| | |/p| |",
	},
}, {
	.rows = 2,
	.tiles = {
		FULL_TILE,
		{ 'T', "1f1f000000000000", NULL },
		{ 'B', "0000000000001f1f", NULL },
		{ 'E', "1f1f000000001f1f", NULL },
		COLON_TILE, POINT_TILE, DEGREE_TILE, SLASH_TILE,
	},
	.drawings = {
		"#T#|T# |EE#|EE#|#B#|#EE|#EE|TT#|#E#|#E#|BB| |c|o|c/| |",
		"#B#|B#B|#BB|BB#|  #|BB#|#B#|  #|#B#|BB#|  |p|c| |/c| |",
	},
}, {
	.rows = 2,
	.may_touch = true,
	.tiles = {
		{ 'n', "1f11111111111111", NULL },
		{ 'u', "111111111111111f", NULL },
		{ 'r', "0101010101010101", NULL },
		{ '7', "1f01010101010101", NULL },
		{ 'J', "010101010101011f", NULL },
		{ '[', "1f1010101010101f", NULL },
		{ ']', "1f0101010101011f", NULL },
		{ 'O', "1f1111111111111f", NULL },
	},
	.drawings = {
		"n|r|7|]|u|[|[|7|O|O|_| |c|o| | |",
		"u|r|[|J|r|J|u|r|u|J| |p|c| |%| |",
	},
},
};
