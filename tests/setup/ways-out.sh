# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Every way out of setup. Cases for slow_setup.py.
# shellcheck disable=SC2034,SC2048,SC2086,SC2154
#
# Each machine_ function makes a machine anew, and sets $options for a run with no questions.
# Trials load these: textlcd-aip31068,addr=0x3e and
# textlcd-gpio,pin_rs=7,pin_en=8,pin_d4=25,pin_d5=24,pin_d6=23,pin_d7=18,pin_bl=12

fresh() {
	unplug
	new_system
	printf %b "${ANSWERS-}" >/tmp/answers
	with_firmware_tools
	[ $i2c = off ] || i2c_on
}

machine_backpack() {
	fresh
	wire "$COMMON size=20x4"
	touch /tmp/contrast-down
	options='--address 0x27 --size 20x4 --yes'
}

machine_dark_backpack() {
	fresh
	wire "$MJKDZ rw=none"
}

machine_grove() {
	fresh
	export ADDRESS=0x3e
	wire "$GROVE"
	options='--address 0x3e --board grove --yes'
}

machine_module() {
	fresh
	export ADDRESS=none BOARD=1 PINS='1 bl=12'
	wire "$SPY bl=12"
	options='--pins 7,8,25,24,23,18,bl=12 --yes'
}

# Debian's own image, where two files change
machine_debian() {
	machine_backpack
	mkdir /etc/default
	printf '# It is automatically generated\n# /etc/default/raspi-firmware-custom\n' >$CONFIG
}

machine_with_no_overlays() {
	machine_backpack
	umount /boot
	options="$options --label front"
}

# The owner sees nothing at first, so the chip is tested while the driver has it.
machine_in_use() {
	fresh
	printf 'dtoverlay=textlcd-i2c\ndtoverlay=textlcd-i2c,addr=0x3f\n' >$CONFIG
	reboot "$COMMON"
	keep_in_use
	export AT='numbers' SAY='n\n'
	options='--address 0x27 --size 20x2 --label front --yes'
}

is_as_it_was() {
	same "$1: $(state)" "$1: $before"
	[ $machine != machine_in_use ] || is_still_in_use
}

# stop_at_each_question MACHINE ARGUMENT...
stop_at_each_question() {
	machine=$1
	shift
	for i2c in $I2C; do
		for way in '\003' '\004' TERM HUP; do
			export NTH=1
			while $machine; do
				case $way in
				\\*) export WAY_OUT="printf $way" ;;
				*) export WAY_OUT="killall -$way textlcd" ;;
				esac
				before=$(state)
				run any setup "$@"
				[ "$(wc -l </tmp/asked)" -ge $NTH ] || break
				[ $status = 1 ] || fail "status $status: $(cat /tmp/said)"
				said 'nothing was changed'
				ms=$(sed -n 's/^answers .* last //p' /tmp/said)
				[ "$ms" -le 5000 ] || fail "$(cat /tmp/said)"
				is_as_it_was "I2C $i2c, $way at question $NTH"
				NTH=$((NTH + 1))
			done
			[ $NTH -gt "$LEAST" ] || fail "only $NTH questions: $(cat /tmp/said)"
		done
		echo "$machine $*, I2C $i2c: $((NTH - 1)) questions"
	done
}

test_stopping_a_backpack_s_setup() {
	I2C='off on' LEAST=6 stop_at_each_question machine_backpack
}

test_stopping_while_wirings_are_tried() {
	I2C=off LEAST=5 stop_at_each_question machine_dark_backpack
}

test_stopping_a_grove_s_setup() {
	I2C='off on' LEAST=4 stop_at_each_question machine_grove
}

test_stopping_a_module_s_setup() {
	I2C='off on' LEAST=6 stop_at_each_question machine_module
}

test_stopping_beside_a_display_in_use() {
	I2C=on LEAST=4 stop_at_each_question machine_in_use
	I2C=on LEAST=2 stop_at_each_question machine_in_use --remove
}

# fail_each_call MACHINE [ARGUMENT...]. A call that does not matter may fail and leave all done.
fail_each_call() {
	machine=$1
	shift
	for i2c in $I2C; do
		$machine
		textlcd ${*:-setup $options} </tmp/answers >/tmp/said 2>&1 || fail "$(cat /tmp/said)"
		done_state=$(state) done_lines=$(saved_overlays 2>&1 || true)
		call=0 stopped=0 status=0
		while call=$((call + 1)); do
			[ $status != 0 ] || $machine
			before=$(state)
			status=0
			within 5 attempt $call ${*:-setup $options}
			forgive
			case $status in
			99) break ;;
			0)
				# If the call was the one that ends a trial, setup says what is left.
				grep -qE 'is still (on|loaded)' /tmp/said ||
					same "$(cat /tmp/said): $(state)" "$(cat /tmp/said): $done_state"
				same "$(saved_overlays 2>&1)" "$done_lines"
				;;
			1)
				said '^textlcd: '
				is_as_it_was "$(cat /tmp/said)"
				stopped=$((stopped + 1))
				;;
			*) fail "status $status: $(cat /tmp/said)" ;;
			esac
		done
		[ $stopped -ge 10 ] || fail "only $stopped calls stopped it"
		echo "$machine $*, I2C $i2c: $((call - 1)) calls, $stopped stopped it"
	done
}

attempt() {
	nth=$1
	shift
	fail-call "$nth" textlcd "$@" </tmp/answers >/tmp/said 2>&1 || status=$?
}

test_failing_calls_for_a_backpack() {
	I2C='off on' fail_each_call machine_backpack
}

test_failing_calls_for_a_grove() {
	I2C='off on' fail_each_call machine_grove
}

test_failing_calls_for_a_module() {
	I2C='off on' fail_each_call machine_module
}

test_failing_calls_while_the_pattern_is_tried() {
	I2C=off
	ANSWERS='y\n20x4\ny\ny\n' fail_each_call machine_backpack setup
	ANSWERS='1\ny\n1 bl=12\ny\n16x2\ny\n' fail_each_call machine_module setup
}

test_failing_calls_with_other_files() {
	I2C=off fail_each_call machine_debian
	I2C=on fail_each_call machine_with_no_overlays
}

test_failing_calls_beside_a_display_in_use() {
	I2C=on
	fail_each_call machine_in_use
	fail_each_call machine_in_use setup --remove -d lcd --yes
	fail_each_call machine_in_use set --save rom a02
}

test_a_hundred_pairs_of_setups_at_once() {
	i2c_on
	wire "$COMMON"
	wire "$COMMON addr=0x3f"
	for pair in $(seq 100); do
		echo dtparam=audio=on >$CONFIG
		textlcd setup --address 0x27 --yes >/tmp/0x27 2>&1 &
		usleep $((pair * 100))
		textlcd setup --address 0x3f --yes >/tmp/0x3f 2>&1
		wait $!
		for address in 0x27 0x3f; do
			grep -q "^Done" /tmp/$address || fail "$(cat /tmp/$address)"
			grep -q "^dtoverlay=.*addr=$address" $CONFIG || fail "$(cat $CONFIG /tmp/$address)"
			echo $address >/sys/bus/i2c/devices/i2c-0/delete_device
		done
		same "$(grep -c number=1 $CONFIG)" 1
	done
	forgive
}
