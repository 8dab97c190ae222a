// SPDX-License-Identifier: GPL-2.0
/* Beside other devices on an I2C or SPI bus: what they suffer from us, and we from them. */
#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/kthread.h>
#include <linux/platform_device.h>
#include <linux/spi/spi.h>

#include "display.h"
#include "rig.h"

#define SETTINGS_SIZE		64

/* A motion sensor, read every 2 ms. The odd period moves its calls across our messages. */
#define NEIGHBOUR		"neighbour-us=1970"
/* One message of 32 bytes takes 3 ms at 100 kHz. */
#define MESSAGE_BYTES		32
#define I2C_WAIT_NS		(4 * NSEC_PER_MSEC)
/* On SPI a whole slice holds the bus. New text has the same limit for waiting on one. */
#define SPI_WAIT_NS		(6 * NSEC_PER_MSEC)
/* The longest on a backpack, which is the resynchronisation */
#define SLICE_NS		(8 * NSEC_PER_MSEC)

static const struct setup shared[] = {
	{ "backpack", BACKPACK, SIZE(20, 4), AT_100_KHZ, .brief = true },
	{ "backpack, rate not declared", BACKPACK, SIZE(20, 4) },
	{ "SMBus backpack", BACKPACK, SIZE(20, 4), .i2c = "smbus=1", AT_100_KHZ },
	{ "gpio-pcf857x", PCF857X, AT_100_KHZ },
	{ "I2C", I2C, SIZE(20, 4), AT_100_KHZ, .brief = true },
	{ "US2066", I2C, .chip = "us2066", SIZE(20, 4), AT_100_KHZ },
	{ "WS0010 on a backpack", BACKPACK, .chip = "ws0010", AT_100_KHZ },
	{ "SPI", SPI, SIZE(20, 4), .brief = true },
};

RIG_PARAM(shared, shared);

static void add_neighbour(struct display *display)
{
	char settings[SETTINGS_SIZE];

	snprintf(settings, sizeof(settings), NEIGHBOUR " %s",
		 display->setup.i2c ?: display->setup.spi ?: "");
	rig_configure_bus(display, settings);
}

static void expect_short_waits(struct display *display, u64 limit_ns)
{
	const struct sim_bus_counters *traffic = display_traffic(display);

	KUNIT_EXPECT_GT(display->test, traffic->messages, 0);
	KUNIT_EXPECT_GT(display->test, traffic->neighbour_messages, 0);
	KUNIT_EXPECT_EQ(display->test, traffic->neighbour_failures, 0);
	if (RIG_SLOWED_CPU)
		return;

	KUNIT_EXPECT_LE(display->test, traffic->longest_hold_ns, limit_ns);
	KUNIT_EXPECT_LE(display->test, traffic->neighbour_longest_wait_ns, limit_ns);
}

static void neighbour_never_waits_long(struct kunit *test)
{
	struct display *display = display_start(test, test->param_value);
	bool spi = display->setup.bus == SPI;

	display_show(display, "\e[LC\e[LL");
	add_neighbour(display);
	display_zero_counters(display);
	display_set(display, "refresh_ms", "100");
	msleep(400);
	expect_short_waits(display, spi ? SPI_WAIT_NS : I2C_WAIT_NS);
	if (spi)
		return;

	/* On I2C the limits also hold for a repaint, and for a start from cold. */
	display_set(display, "refresh_ms", "0");
	display_show(display, display_pattern(display, 0));
	display_show(display, "\e[LI");
	expect_short_waits(display, I2C_WAIT_NS);
	KUNIT_EXPECT_LE(test, display->traffic.longest_message_bytes, MESSAGE_BYTES);
	expect_no_violation(display);
}

static const struct setup alone[] = {
	{ "backpack", BACKPACK, SIZE(20, 4), AT_100_KHZ, .brief = true },
	{ "backpack at 10 kHz", BACKPACK, SIZE(20, 4), .declared_hz = 10000 },
	{ "gpio-pcf857x at 10 kHz", PCF857X, SIZE(8, 2), .declared_hz = 10000 },
	{ "I2C at 10 kHz", I2C, SIZE(20, 4), .declared_hz = 10000 },
	{ "SPI at a tenth of its rate", SPI, SIZE(20, 4), .spi = "core=10" },
};

RIG_PARAM(alone, alone);

/* The bus time of a repaint, which no single step of the driver's own exceeds by much */
static u64 time_a_repaint(struct display *display)
{
	display_zero_counters(display);
	display_show(display, display_pattern(display, 0));
	return display_traffic(display)->busy_ns;
}

/*
 * The count can end after a step and before the rest that pays for it. So it may be
 * half of @step_ns over, and it lasts long enough for that to be under 2%.
 */
static void expect_half_of_the_bus(struct display *display, u64 step_ns)
{
	const struct sim_bus_counters *traffic = &display->traffic;

	display_zero_counters(display);
	msleep(div_u64(25 * step_ns, NSEC_PER_MSEC));
	display_traffic(display);

	KUNIT_EXPECT_GT_MSG(display->test, traffic->busy_ns, traffic->elapsed_ns / 32,
			    "the driver has all but stopped");
	KUNIT_EXPECT_LE_MSG(display->test, 2 * traffic->busy_ns, traffic->elapsed_ns + step_ns,
			    "it took %llu%% of the bus",
			    div64_u64(100 * traffic->busy_ns, traffic->elapsed_ns));
}

static void repair_leaves_half_of_the_bus(struct kunit *test)
{
	struct display *display = display_start(test, test->param_value);
	u64 step_ns = time_a_repaint(display);

	display_set(display, "refresh_ms", "100");
	expect_half_of_the_bus(display, step_ns);
}

/* Every cell changes at every step. */
static void start_marquee(struct display *display)
{
	unsigned int row;

	display_set(display, "overflow", "marquee");
	display_set(display, "scroll_step_ms", "20");
	display_write(display, "\f");
	for (row = 0; row < display->setup.rows; row++) {
		display_write(display, row ? "\n" : "");
		display_write(display, "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnop");
	}
	KUNIT_EXPECT_EQ(display->test, display_sync(display), 0);
}

static void marquee_leaves_half_of_the_bus(struct kunit *test)
{
	struct display *display = display_start(test, test->param_value);
	u64 step_ns = time_a_repaint(display);

	start_marquee(display);
	expect_half_of_the_bus(display, step_ns);
	KUNIT_EXPECT_GT(test, display_counters(display)->cell_changes, 0);
}

/* The half is for all that runs by itself, on all displays together. */
static void two_displays_leave_half_of_the_bus(struct kunit *test)
{
	struct display *first = display_start(test, &alone[0]);
	struct display *second = display_start(test, &alone[0]);
	u64 step_ns = time_a_repaint(first);

	start_marquee(first);
	msleep(30);
	start_marquee(second);
	/* When the count ends, each may have a step that no rest has yet paid any part of. */
	expect_half_of_the_bus(first, 4 * step_ns);

	display_set(first, "refresh_ms", "100");
	display_set(second, "refresh_ms", "100");
	display_zero_counters(second);
	/* Both may do a step and a slice of the repair before either rests. */
	expect_half_of_the_bus(first, 4 * (step_ns + SLICE_NS));
	KUNIT_EXPECT_GT(test, display_counters(first)->cell_changes, 0);
	KUNIT_EXPECT_GT(test, display_counters(second)->cell_changes, 0);
}

static u64 count_marquee_changes(struct display *display)
{
	display_zero_counters(display);
	msleep(1000);
	return display_counters(display)->cell_changes;
}

/* Absent displays on I2C are tried twice a second, which costs the SPI bus nothing. */
static void displays_on_another_bus_take_no_share(struct kunit *test)
{
	const struct setup absent = { .bus = BACKPACK, .wiring = "plugged=0", FLAG("hit,hotplug") };
	const struct setup serial = { .bus = SPI, SIZE(20, 4) };
	struct display *display = display_start(test, &serial);
	u64 undisturbed;

	start_marquee(display);
	undisturbed = count_marquee_changes(display);
	KUNIT_EXPECT_GT(test, undisturbed, 0);

	for (int i = 1; i < RIG_DISPLAYS; i++) {
		struct display *other = display_plug(test, &absent);

		display_add_device(other);
		KUNIT_ASSERT_NOT_NULL(test, other->dev->driver);
	}
	/* Each round of the marquee begins with a pause, which the count may or may not meet. */
	KUNIT_EXPECT_GE(test, 10 * count_marquee_changes(display), 8 * undisturbed);
}

/* As a device does that sends 1 KB messages back to back */
static int hog_the_bus(void *adapter)
{
	while (!kthread_should_stop()) {
		i2c_lock_bus(adapter, I2C_LOCK_SEGMENT);
		usleep_range(92000, 92100);
		i2c_unlock_bus(adapter, I2C_LOCK_SEGMENT);
		usleep_range(20, 30);
	}

	return 0;
}

static void stop_hog(void *hog)
{
	kthread_stop(hog);
}

static const struct setup hogged[] = {
	{ "MCP23008", MCP23008, AT_100_KHZ, .brief = true },
	{ "backpack", BACKPACK, AT_100_KHZ },
};

RIG_PARAM(hogged, hogged);

static void busy_bus_is_not_a_hung_one(struct kunit *test)
{
	struct display *display = display_start(test, test->param_value);
	struct rig *rig = test->priv;
	struct task_struct *hog;

	display_show(display, "-");
	hog = kthread_run(hog_the_bus, platform_get_drvdata(rig->i2c), "hog");
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, hog);
	rig_defer(test, stop_hog, hog);

	display_show(display, "\rSlow, but right");
	expect_text(display, "Slow, but right");
	expect_attribute(display, "status", "ok");
}

static const struct setup expanders[] = {
	{ "MCP23008", MCP23008, AT_100_KHZ, .brief = true },
	{ "gpio-pcf857x", PCF857X, AT_100_KHZ },
	{ "gpio-74x164", HC595, .brief = true },
};

RIG_PARAM(expander, expanders);

/* As a neighbour does whose one message outlasts the bus's timeout */
static void write_behind_a_neighbour(struct display *display, const char *text)
{
	struct rig *rig = display->test->priv;

	if (setup_shared_bus(&display->setup) == SIM_SPI) {
		spi_bus_lock(platform_get_drvdata(rig->spi));
		display_write(display, text);
		msleep(300);
		spi_bus_unlock(platform_get_drvdata(rig->spi));
	} else {
		i2c_lock_bus(platform_get_drvdata(rig->i2c), I2C_LOCK_SEGMENT);
		display_write(display, text);
		msleep(1100);
		i2c_unlock_bus(platform_get_drvdata(rig->i2c), I2C_LOCK_SEGMENT);
	}
}

static void one_slow_call_is_not_a_hang(struct kunit *test)
{
	struct display *display = display_start(test, test->param_value);

	display_set(display, "refresh_ms", "0");
	/* The second time shows that the first is not held against the bus. */
	for (int i = 0; i < 2; i++) {
		display_show(display, "\f-");
		write_behind_a_neighbour(display, "\rSlow, but right");
		KUNIT_EXPECT_EQ(test, display_sync(display), 0);
		expect_text(display, "Slow, but right");
	}
	KUNIT_EXPECT_EQ(test, rig_log_lines(test, "bus error"), 0);
	expect_no_violation(display);
}

/* The worker takes its display's lock after a step, so this stops it as preemption would. */
static void stop_worker_in_a_step(struct display *display, unsigned int ms)
{
	struct textlcd_display *driver = dev_get_drvdata(display->dev);

	display_zero_counters(display);
	for (int i = 0; i < 5000 && !display_counters(display)->cell_changes; i++)
		usleep_range(1000, 1100);

	guard(mutex)(&driver->lock);
	msleep(ms);
}

static void preempted_worker_owes_no_rest(struct kunit *test)
{
	struct display *displays[] = {
		display_start(test, &alone[0]), display_start(test, &alone[0])
	};

	for (int i = 0; i < ARRAY_SIZE(displays); i++) {
		display_set(displays[i], "refresh_ms", "100");
		start_marquee(displays[i]);
	}
	stop_worker_in_a_step(displays[0], 5000);

	for (int i = 0; i < ARRAY_SIZE(displays); i++)
		KUNIT_EXPECT_GT(test, count_marquee_changes(displays[i]), 0);
}

/* Each try holds a hung I2C bus for a second. */
static void retries_leave_half_of_the_bus(struct kunit *test)
{
	struct display *first = display_start(test, &rig_buses[BACKPACK]);
	struct display *second = display_start(test, &rig_buses[BACKPACK]);

	rig_configure_bus(first, "hang=1");
	display_write(first, "One");
	expect_half_of_the_bus(first, NSEC_PER_SEC);

	display_write(second, "Two");
	msleep(2500);
	expect_half_of_the_bus(first, 2 * NSEC_PER_SEC);
}

static const struct setup pi_buses[] = {
	{ "nine clocks a byte", SPI, SIZE(20, 4), .spi = "byte-clocks=9", .brief = true },
	{ "nine clocks a byte, ST7036", SPI, .chip = "st7036", .spi = "byte-clocks=9" },
	{ "nine clocks a byte, gpio-74x164", HC595, .spi = "byte-clocks=9" },
	{ "backpack at 1 MHz", BACKPACK, .declared_hz = 1000000 },
	{ "gpio-pcf857x at 1 MHz", PCF857X, .declared_hz = 1000000 },
	{ "I2C at 400 kHz", I2C, AT_400_KHZ },
};

RIG_PARAM(pi_bus, pi_buses);

/* The buses of an idle Pi 4 run at 40%. Returns with the bus at its full rate. */
static struct display *start_idle_then_wake(struct kunit *test)
{
	struct setup setup = *(const struct setup *)test->param_value;
	const char *awake = setup.i2c ?: setup.spi ?: "";
	char *idle = kunit_kzalloc(test, SETTINGS_SIZE, GFP_KERNEL);
	struct display *display;

	KUNIT_ASSERT_NOT_NULL(test, idle);
	snprintf(idle, SETTINGS_SIZE, "core=40 %s", awake);
	setup.i2c = idle;
	setup.spi = idle;
	display = display_start(test, &setup);
	expect_working(display);

	rig_configure_bus(display, awake);
	return display;
}

/* A Pi declares the full rate, so nothing that the driver saw while it idled may count. */
static void core_clock_speeds_up(struct kunit *test)
{
	expect_working(start_idle_then_wake(test));
}

static const struct setup undeclared[] = {
	{ "backpack at 400 kHz", BACKPACK, .i2c = "hz=400000" },
	{ "backpack at 1 MHz", BACKPACK, .i2c = "hz=1000000", .brief = true },
	{ "I2C at 200 kHz", I2C, .i2c = "hz=200000" },
	{ "I2C at 400 kHz", I2C, .i2c = "hz=400000" },
};

RIG_PARAM(undeclared, undeclared);

/* A rate that was learnt on the idle bus would lose bytes now. */
static void undeclared_rate_is_never_guessed(struct kunit *test)
{
	core_clock_speeds_up(test);
}

#define PI5	.spi = "dw-apb-ssi=1 " NEIGHBOUR

static const struct setup pi5[] = {
	{ "AC780S", SPI, SIZE(20, 4), PI5, .brief = true },
	{ "ST7036", SPI, .chip = "st7036", SIZE(16, 3), PI5 },
};

RIG_PARAM(pi5, pi5);

/* After the neighbour's message in mode 0, our next one is a bit out. */
static void late_polarity_garbles_nothing(struct kunit *test)
{
	struct display *display = display_start(test, test->param_value);
	unsigned int frame;

	for (frame = 0; frame < 4; frame++) {
		usleep_range(3000, 3100);
		expect_working(display);
	}

	display_zero_counters(display);
	display_write(display, "\e[LC");
	display_set(display, "refresh_ms", "100");
	msleep(300);
	expect_text(display, "Hi");
	expect_no_violation(display);
	KUNIT_EXPECT_EQ(test, display->counters.cell_changes, 0);
	KUNIT_EXPECT_GT(test, display->counters.extra_clocks, 0);
}

static void first_message_on_a_pi5_is_whole(struct kunit *test)
{
	const struct setup setup = { .bus = SPI, .spi = "dw-apb-ssi=1" };

	expect_working(display_start(test, &setup));
}

/* While the bus is locked, a neighbour's spi_async() fails. */
static void other_spi_controllers_are_not_locked(struct kunit *test)
{
	const struct setup setup = { .bus = SPI, SIZE(20, 4), .spi = NEIGHBOUR };
	struct display *display = display_start(test, &setup);
	const char *pattern = display_pattern(display, 0);

	display_write(display, pattern);
	usleep_range(3000, 3100);
	KUNIT_EXPECT_FALSE(test, display_shows(display, pattern));
	KUNIT_EXPECT_FALSE(test, READ_ONCE(to_spi_device(display->dev)->controller->bus_lock_flag));
	expect_text_within(display, pattern, 100);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(neighbour_never_waits_long, shared_gen_params),
	KUNIT_CASE_PARAM(repair_leaves_half_of_the_bus, alone_gen_params),
	KUNIT_CASE_PARAM(marquee_leaves_half_of_the_bus, alone_gen_params),
	KUNIT_CASE(two_displays_leave_half_of_the_bus),
	KUNIT_CASE(displays_on_another_bus_take_no_share),
	KUNIT_CASE_PARAM(busy_bus_is_not_a_hung_one, hogged_gen_params),
	KUNIT_CASE_PARAM(one_slow_call_is_not_a_hang, expander_gen_params),
	KUNIT_CASE(preempted_worker_owes_no_rest),
	KUNIT_CASE(retries_leave_half_of_the_bus),
	KUNIT_CASE_PARAM(core_clock_speeds_up, pi_bus_gen_params),
	KUNIT_CASE_PARAM(undeclared_rate_is_never_guessed, undeclared_gen_params),
	KUNIT_CASE_PARAM(late_polarity_garbles_nothing, pi5_gen_params),
	KUNIT_CASE(first_message_on_a_pi5_is_whole),
	KUNIT_CASE(other_spi_controllers_are_not_locked),
	{ }
};

RIG_SUITE("sharing", cases);
