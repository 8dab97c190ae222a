// SPDX-License-Identifier: GPL-2.0
/*
 * Fault injection. A stray pulse or byte takes effect even while the controller
 * is busy, or most faults in mid-update would do no harm and prove nothing.
 */
#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "board.h"

enum sim_fault_id {
	PULSE,
	LOSE,
	INSTRUCTION,
	DATA,
	SCRAMBLE_DDRAM,
	SCRAMBLE_CGRAM,
	POWER_OFF,
	POWER_ON,
	POWER_CYCLE,
	FAIL,
	STUCK_BUSY,
	STUCK_LOW,
	STUCK_HIGH,
	UNSTICK,
	UNPLUG,
	PLUG,
	BROWN_OUT,
	PRESS,
	RELEASE,
};

struct sim_fault_kind {
	const char *name;
	enum sim_fault_id id;
	int max_value;		/* 0 if it takes none */
};

static const struct sim_fault_kind sim_fault_kinds[] = {
	{ "pulse", PULSE, U8_MAX },
	{ "lose", LOSE },
	{ "instruction", INSTRUCTION, U8_MAX },
	{ "data", DATA, U8_MAX },
	{ "scramble-ddram", SCRAMBLE_DDRAM },
	{ "scramble-cgram", SCRAMBLE_CGRAM },
	{ "power-off", POWER_OFF },
	{ "power-on", POWER_ON },
	{ "power-cycle", POWER_CYCLE },
	{ "fail", FAIL, INT_MAX },
	{ "stuck-busy", STUCK_BUSY, 1 },
	{ "stuck-low", STUCK_LOW, 7 },
	{ "stuck-high", STUCK_HIGH, 7 },
	{ "unstick", UNSTICK },
	{ "unplug", UNPLUG },
	{ "plug", PLUG },
	{ "brown-out", BROWN_OUT },
	{ "press", PRESS, SIM_KEYS - 1 },
	{ "release", RELEASE, SIM_KEYS - 1 },
};

/* The host no longer knows the chip's state, so it is not blamed for what follows. */
static void sim_mark_disturbed(struct sim_chip *chip)
{
	chip->disturbed = true;
	chip->init_step = NULL;
}

static void sim_disturb(struct sim_panel *panel, const struct sim_fault *fault, ktime_t now)
{
	struct sim_chip *chip = &panel->chip[fault->chip];
	u8 byte = fault->value;
	unsigned int i;

	if (!panel->powered)
		return;

	switch (fault->kind->id) {
	case PULSE:
		if (sim_has_four_data_lines(&panel->wiring))
			byte = byte << 4 | (panel->wiring.pulled_up & 0x0f);
		sim_mark_disturbed(chip);
		sim_strobe_latch(panel, chip, byte | (fault->rs ? SIM_PIN_RS : 0), now);
		break;
	case SCRAMBLE_DDRAM:
		prandom_bytes_state(&panel->random, chip->reg.ddram,
				    panel->wiring.type->ddram_size);
		sim_glass_changed(panel, now);
		break;
	case SCRAMBLE_CGRAM:
		prandom_bytes_state(&panel->random, chip->reg.cgram, SIM_CGRAM_SIZE);
		sim_glass_changed(panel, now);
		break;
	default:
		sim_mark_disturbed(chip);
		sim_chip_write(panel, chip, fault->kind->id == DATA, byte, now);
		for (i = 0; i < fault->further_count; i++)
			sim_chip_write(panel, chip, false, fault->further[i], now);
		if (chip->resynchronised)
			sim_chip_finish_resync(panel, chip, now);
	}
}

static void sim_inject(struct sim_panel *panel, const struct sim_fault *fault, ktime_t now)
{
	bool was_powered = panel->powered;
	unsigned int n;

	switch (fault->kind->id) {
	case LOSE:
		panel->lose_strobe = true;
		sim_mark_disturbed(&panel->chip[fault->chip]);
		break;
	case POWER_CYCLE:
		sim_panel_set_power(panel, false, now);
		was_powered = false;
		fallthrough;
	case POWER_ON:
		sim_panel_set_power(panel, true, now);
		break;
	case POWER_OFF:
		sim_panel_set_power(panel, false, now);
		break;
	case FAIL:
		panel->failures = fault->value;
		panel->good_bytes = fault->good_bytes;
		break;
	case STUCK_BUSY:
		panel->chip[fault->chip].stuck_busy = fault->value;
		break;
	case STUCK_LOW:
		panel->stuck_low |= BIT(fault->value);
		break;
	case STUCK_HIGH:
		panel->stuck_high |= BIT(fault->value);
		break;
	case UNSTICK:
		panel->stuck_low = 0;
		panel->stuck_high = 0;
		break;
	case UNPLUG:
	case PLUG:
		sim_panel_set_plugged(panel, fault->kind->id == PLUG, now);
		break;
	case BROWN_OUT:
		panel->wiring.target->reset(panel);
		break;
	case PRESS:
		panel->pressed_lines |= BIT_ULL(panel->wiring.key_line[fault->value]);
		break;
	case RELEASE:
		panel->pressed_lines &= ~BIT_ULL(panel->wiring.key_line[fault->value]);
		break;
	default:
		sim_disturb(panel, fault, now);
	}

	if (panel->powered && !was_powered)
		for (n = 0; n < panel->wiring.chips; n++)
			sim_mark_disturbed(&panel->chip[n]);
}

static void sim_fault_count_strobe(struct sim_panel *panel, ktime_t now)
{
	if (--panel->delayed.after)
		return;

	panel->after_strobe = NULL;
	sim_inject(panel, &panel->delayed, now);
}

static bool sim_fault_applies(const struct sim_wiring *wiring, enum sim_fault_id id)
{
	if (id == BROWN_OUT)
		return wiring->target && wiring->target->reset;
	if (id == STUCK_LOW || id == STUCK_HIGH)
		return sim_is_parallel(wiring);
	if (id == PRESS || id == RELEASE)
		return wiring->key_line[0] != SIM_NONE;

	return true;
}

static int sim_parse_fault(const struct sim_panel *panel, char *text, struct sim_fault *fault)
{
	const struct sim_option options[] = {
		{ "after", &fault->after, 0, INT_MAX },
		{ "chip", &fault->chip, 0, panel->wiring.chips - 1 },
	};
	unsigned int i;
	char *word;
	int max, byte;

	while ((word = sim_next_word(&text)) && strchr(word, '='))
		if (sim_parse_option(word, options, ARRAY_SIZE(options)))
			return -EINVAL;

	for (i = 0; word && i < ARRAY_SIZE(sim_fault_kinds); i++)
		if (!strcmp(word, sim_fault_kinds[i].name))
			fault->kind = &sim_fault_kinds[i];
	if (!fault->kind || !sim_fault_applies(&panel->wiring, fault->kind->id))
		return -EINVAL;

	max = fault->kind->max_value;
	if (fault->kind->id == PULSE && sim_has_four_data_lines(&panel->wiring))
		max = 0x0f;
	if (max && sim_parse_number(sim_next_word(&text), 0, max, &fault->value))
		return -EINVAL;

	word = sim_next_word(&text);
	if (word && fault->kind->id == PULSE && !sim_parse_number(word, 0, 1, &fault->rs))
		word = sim_next_word(&text);
	if (word && fault->kind->id == FAIL &&
	    !sim_parse_number(word, 0, INT_MAX, &fault->good_bytes))
		word = sim_next_word(&text);

	while (fault->kind->id == INSTRUCTION && fault->further_count < sizeof(fault->further) &&
	       !sim_parse_number(word, 0, U8_MAX, &byte)) {
		fault->further[fault->further_count++] = byte;
		word = sim_next_word(&text);
	}

	return word ? -EINVAL : 0;
}

int sim_panel_fault(struct sim_panel *panel, const char *text)
{
	char words[SIM_COMMAND_SIZE];
	struct sim_fault fault = {};
	unsigned long flags;

	if (strscpy(words, text, sizeof(words)) < 0 || sim_parse_fault(panel, words, &fault))
		return -EINVAL;

	spin_lock_irqsave(&sim_board.lock, flags);
	if (fault.after) {
		panel->delayed = fault;
		panel->after_strobe = sim_fault_count_strobe;
	} else {
		sim_inject(panel, &fault, ktime_get());
	}
	spin_unlock_irqrestore(&sim_board.lock, flags);

	return 0;
}
EXPORT_SYMBOL_GPL(sim_panel_fault);
