// SPDX-License-Identifier: GPL-2.0
/* Faults on every bus and chip: while idle, in mid-update and all through a repair. */
#include <linux/moduleparam.h>
#include <linux/prandom.h>

#include "campaign.h"

static unsigned int seed = 1;
module_param(seed, uint, 0444);
MODULE_PARM_DESC(seed, "Seed of the fault campaign");

/* Each comes once in this many faults. */
#define FAULT_KINDS	10

/* A fault takes up to 10 s of guest time, and KUnit gives a case 300 s. So sweeps go in turns. */
#define TURNS		8
#define FAULTS_A_TURN	20

struct dice {
	struct rnd_state state;
	unsigned int rolls;
};

static void seed_dice(struct dice *dice, const struct setup *setup, unsigned int turn)
{
	const char *letter;
	u64 value = (u64)seed * TURNS + turn;

	for (letter = setup->name; *letter; letter++)
		value = value * 31 + *letter;
	prandom_seed_state(&dice->state, value);
	dice->rolls = prandom_u32_state(&dice->state) % FAULT_KINDS;
}

static unsigned int pick(struct dice *dice, unsigned int limit)
{
	return prandom_u32_state(&dice->state) % limit;
}

static void choose_fault(struct fault *fault, struct dice *dice, const struct setup *setup)
{
	const size_t size = sizeof(fault->words);

	switch (dice->rolls++ % FAULT_KINDS) {
	case 0:
	case 4:
	case 7:
		/* An instruction is named by its highest bit, so this gives each one a chance. */
		snprintf(fault->words, size, "instruction %#x",
			 (0x80 | pick(dice, 0x80)) >> pick(dice, 8));
		break;
	case 1:
	case 6:
		snprintf(fault->words, size, "pulse %#x %u",
			 pick(dice, setup_has_four_wires(setup) ? 16 : 256), pick(dice, 2));
		break;
	case 2:
		strscpy(fault->words, "scramble-ddram", size);
		break;
	case 3:
		strscpy(fault->words, "lose", size);
		break;
	case 5:
		strscpy(fault->words, "scramble-cgram", size);
		break;
	case 8:
		strscpy(fault->words, "power-cycle", size);
		break;
	default:
		if (setup->bus < PCF857X) {
			snprintf(fault->words, size, "data %u", pick(dice, 256));
			break;
		}
		fault->failures = 1 + pick(dice, 3);
		snprintf(fault->words, size, "fail %u", fault->failures);
	}
}

/* Cuts the repair into @parts of equal length, and strikes a random strobe of one of them. */
static void strike_repair(struct campaign *campaign, struct dice *dice, unsigned int part,
			  unsigned int parts)
{
	unsigned int first = campaign->repair_strobes * part / parts;
	unsigned int end = campaign->repair_strobes * (part + 1) / parts;
	struct fault fault = { .moment = MID_REPAIR, .after = 1 + first + pick(dice, end - first) };

	choose_fault(&fault, dice, &campaign->display->setup);
	campaign_expect_mended(campaign, &fault);
}

static void strike_repairs(struct campaign *campaign, struct dice *dice, unsigned int count)
{
	unsigned int part;

	for (part = 0; part < count; part++)
		strike_repair(campaign, dice, part, count);
}

static void strike_between_repairs(struct campaign *campaign, struct dice *dice, unsigned int count)
{
	while (count--) {
		struct fault fault = { .moment = pick(dice, 2) ? IDLE : MID_UPDATE };

		if (fault.moment == MID_UPDATE)
			fault.after = 1 + pick(dice, CAMPAIGN_UPDATE_STROBES);
		choose_fault(&fault, dice, &campaign->display->setup);
		campaign_expect_mended(campaign, &fault);
	}
}

/* Faults that all missed would prove nothing. Many are harmless, as a repeated setting is. */
static void expect_harm_was_done(struct campaign *campaign)
{
	struct kunit *test = campaign->display->test;

	kunit_info(test, "%u faults, %u seen to do harm; a repair has %u strobes\n",
		   campaign->faults, campaign->harmful, campaign->repair_strobes);
	KUNIT_EXPECT_GE(test, 4 * campaign->harmful, campaign->faults);
}

RIG_PARAM(bus, rig_buses);
RIG_PARAM(chip, rig_chips);
RIG_PARAM(quirk, rig_quirks);

/* A GPIO line is far slower to simulate than a stream of bytes, so there each kind comes once. */
static unsigned int count_faults(const struct setup *setup)
{
	unsigned int count = (setup->bus < SPI ? 1 : 2) * FAULT_KINDS;

	return rig_is_brief() ? count * 2 / 5 : count;
}

static void random_faults_on_each_bus(struct kunit *test)
{
	unsigned int count = count_faults(test->param_value);
	struct campaign *campaign = campaign_start(test, test->param_value);
	struct dice dice;

	seed_dice(&dice, test->param_value, 0);
	strike_between_repairs(campaign, &dice, count / 4);
	strike_repairs(campaign, &dice, count / 4);
	campaign_shift(campaign);
	strike_between_repairs(campaign, &dice, count / 4);
	strike_repairs(campaign, &dice, count - count / 4 * 3);
	expect_harm_was_done(campaign);
}

static void random_faults_on_each_chip(struct kunit *test)
{
	random_faults_on_each_bus(test);
}

static void random_faults_on_each_quirk(struct kunit *test)
{
	random_faults_on_each_bus(test);
}

/* The sweeps are on a backpack: four wires are the hard case, and it is quick to simulate. */
static struct campaign *start_sweep(struct kunit *test)
{
	return campaign_start(test, &rig_buses[BACKPACK]);
}

static const void *turn_gen_params(TEXTLCD_GENERATOR_ARGS)
{
	static const unsigned int turns[TURNS] = { 0, 1, 2, 3, 4, 5, 6, 7 };
	const unsigned int *turn = previous ? (const unsigned int *)previous + 1 : turns;

	if (turn == turns + (rig_is_brief() ? 1 : TURNS))
		return NULL;

	snprintf(description, KUNIT_PARAM_DESC_SIZE, "turn %u", *turn);
	return turn;
}

/* The turns together leave out no part of a repair, and a part is at most three strobes. */
static void fault_in_every_part_of_a_repair(struct kunit *test)
{
	const unsigned int *turn = test->param_value, parts = TURNS * FAULTS_A_TURN;
	struct campaign *campaign = start_sweep(test);
	struct dice dice;
	unsigned int part;

	seed_dice(&dice, &campaign->display->setup, *turn);
	campaign_shift(campaign);
	KUNIT_EXPECT_LE(test, campaign->repair_strobes, 3 * parts);

	for (part = *turn; part < parts; part += rig_is_brief() ? 4 * TURNS : TURNS)
		strike_repair(campaign, &dice, part, parts);
	expect_harm_was_done(campaign);
}

static __printf(2, 3) void expect_idle_fault_mended(struct campaign *campaign, const char *format,
						    ...)
{
	struct fault fault = { .moment = IDLE };
	va_list args;

	va_start(args, format);
	vsnprintf(fault.words, sizeof(fault.words), format, args);
	va_end(args);

	campaign_expect_mended(campaign, &fault);
}

static void every_stray_instruction(struct kunit *test)
{
	struct campaign *campaign = start_sweep(test);
	const unsigned int *turn = test->param_value;
	unsigned int byte;

	for (byte = *turn; byte <= U8_MAX; byte += rig_is_brief() ? 7 * TURNS : TURNS)
		expect_idle_fault_mended(campaign, "instruction %#x", byte);
	expect_harm_was_done(campaign);
}

static const struct setup four_wires[] = {
	{ "two lines", BACKPACK, AT_100_KHZ, .brief = true },
	{ "DB0-3 grounded", BACKPACK, .wiring = "grounded=1", AT_100_KHZ },
	{ "slow home", BACKPACK, .wiring = "home-us=4000", AT_100_KHZ },
	{ "WS0010", BACKPACK, .chip = "ws0010", AT_100_KHZ },
};

RIG_PARAM(four_wires, four_wires);

/* The first strobe of the repair completes a stray byte, which may be any of 16. */
static void every_stray_nibble(struct kunit *test)
{
	struct campaign *campaign = campaign_start(test, test->param_value);
	unsigned int nibble;

	campaign_shift(campaign);
	for (nibble = 0; nibble < 16; nibble += rig_is_brief() ? 5 : 1) {
		expect_idle_fault_mended(campaign, "pulse %#x 0", nibble);
		expect_idle_fault_mended(campaign, "pulse %#x 1", nibble);
	}
	KUNIT_EXPECT_EQ(test, campaign->harmful, campaign->faults);
}

#define AIP31068	I2C, .chip = "aip31068", AT_100_KHZ
#define ST7032		I2C, .chip = "st7032", AT_100_KHZ
#define ST7036		I2C, .chip = "st7036", SIZE(16, 3), AT_100_KHZ
#define US2066		I2C, .chip = "us2066", SIZE(20, 4), AT_100_KHZ
#define WS0010		BACKPACK, .chip = "ws0010", AT_100_KHZ

/**
 * struct table - an instruction table or mode that a chip can be left in
 * @setup: the chip that has it
 * @entry: the instructions that select it
 * @number: the simulator's number for the table
 * @commands: its two-byte commands
 */
struct table {
	struct setup setup;
	const char *entry;
	u8 number;
	const char *commands;
};

static const struct table tables[] = {
	{ { "AiP31068, one line", AIP31068 }, "0x30", 0 },
	{ { "ST7032, table 0", ST7032 }, "0x38", 0 },
	{ { "ST7032, table 1", ST7032 }, "0x39", 1 },
	{ { "ST7032 on SPI, table 1", SPI, .chip = "st7032" }, "0x39", 1 },
	{ { "ST7036, table 0", ST7036 }, "0x38", 0 },
	{ { "ST7036, table 1", ST7036 }, "0x39", 1 },
	{ { "ST7036, table 2", ST7036 }, "0x3a", 2 },
	{ { "ST7036, table 3", ST7036 }, "0x3b", 3 },
	{ { "US2066, first table", US2066 }, "0x28", 0 },
	{ { "US2066, IS", US2066 }, "0x29", SIM_US2066_IS },
	{ { "US2066, RE", US2066, .brief = true }, "0x2a", SIM_US2066_RE, "\x71\x72" },
	{ { "US2066, IS and RE", US2066 }, "0x29 0x2a", SIM_US2066_IS | SIM_US2066_RE, "\x71\x72" },
	{ { "US2066, SD", US2066 }, "0x2a 0x79", SIM_US2066_RE | SIM_US2066_SD,
	  "\x23\x81\xd5\xd9\xda\xdb\xdc" },
	{ { "US2066, IS and SD", US2066 }, "0x29 0x2a 0x79",
	  SIM_US2066_IS | SIM_US2066_RE | SIM_US2066_SD, "\x81" },
	{ { "WS0010, graphics", WS0010 }, "0x1f", 0 },
	{ { "WS0010, eight bits and another font", WS0010 }, "0x3b", 0 },
};

RIG_PARAM(table, tables);

/* Between them, these set and clear every bit that any of the tables has. */
static const u8 table_instructions[] = {
	0x01, 0x05, 0x08, 0x0f, 0x10, 0x13, 0x1e, 0x27, 0x40, 0x58, 0x67, 0x7f, 0x9f,
};

/* Checks that the chip is where the test means to leave it. */
static void strike_table(struct campaign *campaign, const struct table *table, u8 command)
{
	struct display *display = campaign->display;

	display_fault(display, "instruction %s", table->entry);
	if (command)
		display_fault(display, "instruction %#x", command);
	KUNIT_ASSERT_EQ(display->test, display_registers(display, 0)->table, table->number);
	KUNIT_ASSERT_EQ(display->test, display->registers.unfinished, command);

	expect_idle_fault_mended(campaign, "scramble-cgram");
}

static void strike_within_table(struct campaign *campaign, const struct table *table)
{
	const u8 *command;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(table_instructions); i++)
		expect_idle_fault_mended(campaign, "instruction %s %#x", table->entry,
					 table_instructions[i]);

	for (command = table->commands ?: ""; *command; command++) {
		strike_table(campaign, table, *command);

		/* The second byte is an instruction in the OLED table, and else data. */
		display_fault(campaign->display, "instruction %s %#x", table->entry, *command);
		expect_idle_fault_mended(campaign, "%s 0xff",
					 table->number & SIM_US2066_SD ? "instruction" : "data");
	}
}

static void left_in_any_table_or_command(struct kunit *test)
{
	const struct table *table = test->param_value;
	struct campaign *campaign = campaign_start(test, &table->setup);

	campaign_shift(campaign);
	strike_table(campaign, table, 0);
	if (!rig_is_brief())
		strike_within_table(campaign, table);
	expect_harm_was_done(campaign);
}

/* The judge can fail, also for damage that leaves every cell on the glass right. */
static void nothing_mends_without_the_repair(struct kunit *test)
{
	static const struct {
		struct fault fault;
		const char *damage;
	} harms[] = {
		{ { "scramble-ddram" }, "ddram" },
		{ { "scramble-cgram" }, "cgram" },
		{ { "instruction 0x07" }, "autoshift" },
		{ { "instruction 0x14" }, "address" },
		{ { "instruction 0x18" }, "line_shift" },
		{ { "pulse 0xa" }, "pending" },
	};
	struct campaign *campaign = start_sweep(test);
	unsigned int i;

	display_set(campaign->display, "refresh_ms", "0");
	for (i = 0; i < ARRAY_SIZE(harms); i++) {
		KUNIT_EXPECT_STREQ(test, campaign_strike(campaign, &harms[i].fault) ?: "",
				   harms[i].damage);
		display_refresh_once(campaign->display);
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE(nothing_mends_without_the_repair),
	KUNIT_CASE_PARAM(random_faults_on_each_bus, bus_gen_params),
	KUNIT_CASE_PARAM(random_faults_on_each_chip, chip_gen_params),
	KUNIT_CASE_PARAM(random_faults_on_each_quirk, quirk_gen_params),
	KUNIT_CASE_PARAM(fault_in_every_part_of_a_repair, turn_gen_params),
	KUNIT_CASE_PARAM(every_stray_instruction, turn_gen_params),
	KUNIT_CASE_PARAM(every_stray_nibble, four_wires_gen_params),
	KUNIT_CASE_PARAM(left_in_any_table_or_command, table_gen_params),
	{ }
};

RIG_SUITE("campaign", cases);
