#!/usr/bin/env bats
# How single cells are read: numbers, units and dates. The expected values are worked out by hand.
load common
load reading

START=(--start '2027-01-04 08:00' --unit hours)

@test "numbers" {
  reads '4:5' 'p,d\n4\xc2\xa0,5\n'
  reads '1250:2000' 'p;d\n1.250e3;2.000E3\n'
  rejects 'cannot read the length' "p,d\n1,1\n$(printf '1%.0s' {1..400}),5\n"
  rejects 'could be thousands or a fraction' 'p;d\n1.250;2,500\n'
  rejects 'could be thousands or a fraction' 'p;d\n1,250;2,5\n1.5;3\n'
  rejects 'the job has no weight' 'p,d,w\n4,5,\n' --objective weight
  rejects 'add up to more than 2^62' 'p,d\n4611686018427387904,1\n0.5,1\n'
  rejects 'add up to more than 2^62' 'p,d\n4611686018427387904,0.5\n'
  rejects 'add up to more than 2^62' 'p,d,w\n1,1,1\n1,1,4611686018427387904\n' --objective weight
  rejects 'add up to more than 2^62' 'p,d,w\n1,1,0.5\n1,1,4611686018427387904\n' --objective weight
  rejects 'add up to more than 2^62' 'p,d,w\n1,1,4611686018427387903\n1,1,2\n' --objective weight
  rejects 'released' 'p,d,r\n4,5,0\n3,6,1\n'
  rejects 'released' 'p,d,r\n4,5,1e-30\n'
}

@test "durations" {
  reads '1.5:2' 'p,d\n1h30,2h.\n'
  reads '1.5:2' 'p,d\n1 hour and 30 minutes,120 min\n'
  reads '1:0 1:-0.5' 'p,d\n1:00,-0:00\n1:00,-0:30\n'
  reads '26:0' 'p,d\n"1 day, 2:00:00",-0h\n'
  reads '1.5:24' 'p;d\n1,500 h;1 day\n'
  reads '1.5:9' 'p (s),d\n1.250s 250ms,9\n'
  reads '1.001:9' 'p (s),d\n1.000000s 1ms,9\n'
  reads '1.0015:9' 'p (s),d\n1.0005s 1ms,9\n'
  for text in 1h75 1h5 P1M P1MT2H '1 day -2:00' '99999999999999999999 h' '9999999999999999 weeks' \
    '0.00000000000000001 ms' '0.12345678901234567890123 s' '30m 2h'; do
    rejects "cannot read the length '$text'" "p,d\n1h,1h\n$text,2h\n"
  done
}

@test "units" {
  reads '2:24 3:48' 'p,d\n,days\n2,1\n3,2\n' --unit hours
  reads '2:5' 'p,d\n(h),(h)\n2,5\n'
  reads '2:5' 'p,d\n[h],[h]\n2,5\n'
  reads '2:24' 'p (h),d\nh,days\n2,1\n'
  reads '1.5:5' 'Setup,Run,Due\nmin,h,h\n30,1,5\n' --columns p=Run+Setup,d=Due
  reads '1.5:5' 'Setup (min),Run,Due\nmin,h,h\n30,1,5\n' --columns p=Run+Setup,d=Due
  reads '1.5:5' 'Setup (min),Run,duration unit,Due (h)\n30,1,hours,5\n' --columns p=Run+Setup,d=Due --unit hours
  reads '1.5:5' 'Setup (min),Run (h),Due (h)\n30,1,5\n' --columns 'p=Setup (min)+Run (h),d=Due (h)' --unit hours
  reads '2:5' 'p,unit,d\n2,7,5\n'
  reads '2:5' 'p,shift,d\n2,days,5\n'
  reads '2:5' 'p,grade,d\n2,h,5\n'
  reads '0.5:2' 'p (ms),d (us)\n0.5,2000\n'
  rejects 'months have no fixed length' 'p (months),d (days)\n1,40\n'
  rejects 'months have no fixed length' 'p (days),d (months)\n40,1\n'
  rejects 'no fixed length' 'p,duration unit,d (days)\n1,days,5\n1,months,40\n'
  rejects 'no fixed length' 'p (months),d\n1,2027-02-01\n' --start 2027-01-04
  rejects "'pieces' under 'due unit'" 'p,d,due unit\n1,5,days\n1,5,pieces\n'
}

@test "dates and times" {
  reads '1:2027-01-04 13:00' 'p,d\n1,2027-01-04 13:00:00.000\n' "${START[@]}"
  reads '1:2027-01-04 13:00' 'p,d\n1,2027-01-04 13:00:00.00000000000\n' "${START[@]}"
  reads '1:2027-01-06 00:00' 'p,d\n1,27-01-05\n' --start '27-01-04 08:00' --unit hours --date-order ymd
  reads '1:2027-01-06 00:00' 'p,d\n1,05/01/2027\n' --start '04/01/2027 08:00' --unit hours --date-order dmy
  reads '1:2027-01-06 00:00' 'p,d\n1,05/01/27\n' --start '04/01/27 08:00' --unit hours --date-order dmy
  reads '1:2027-01-04 13:00' 'p,due date,time\n1,2027-01-04 13:00,14:00\n' "${START[@]}"
  noted "'time' is not used"
  reads '1:2027-01-05 00:00 1:2027-01-04 13:00' 'p,due date,time\n1,2027-01-04,\n1,2027-01-04,13:00\n' "${START[@]}"
  for date in 2027-02-30 '2027-01-04 13:00+01:75' '2027-01-04 13:00Z sharp' '2027-01-04 13:00:00.'; do
    rejects "cannot read the due date '$date'" "p,d\n1,$date\n" "${START[@]}"
  done
  rejects '--start takes a date' 'p,d\n1,1\n' --start '2027-01-04 08:00:00.5'
  rejects '--start takes a date' 'p,d\n1,1\n' --start=-8:00
}

@test "release dates at or before the start" {
  reads '1:2027-01-05 00:00' 'p,d,r\n1,2027-01-04,02/01/2026\n' "${START[@]}"
  reads '1:2027-01-05 00:00' 'p,d,r\n1,2027-01-04,01/02/2026\n' "${START[@]}"
  reads '1:2027-01-05 00:00' 'p,d,r\n1,2027-01-04,02/01/2027\n' "${START[@]}" --date-order dmy
  reads '1:2027-01-05 00:00' 'p,d,r\n1,2027-01-04,02/01/26\n' "${START[@]}"
  rejects 'released' 'p,d,r\n1,2027-01-04,02/01/2027\n' "${START[@]}"
  rejects 'released' 'p,d,r\n1,2027-01-04,28-01-04\n' "${START[@]}"
}

@test "a list gives up places to make room for a large number" {
  write_list 'p,d\n0.123456789012345678,1e30\n100,200\n'
  same "$(field tardy list) $(field rounded list)" '0 true'
  write_list 'p,d\n1,1000000000\n0.123456789012345678,2\n0.5,3\n'
  same "$(field tardy list) $(field rounded list)" '0 true'
  write_list 'p (h),d (h)\n0.123456789012345678,1\n0:20,2\n'
  same "$(field tardy list) $(field rounded list)" '0 true'
  write_list 'p,d\n1,1e30\n1,1.00000000000000000001\n'
  same "$(field tardy list) $(field tardy_bound list)" '0 0'
  write_list 'p,d\n1,1000000000000.12345678901234567\n'
  same "$(field tardy list)" 0
}
