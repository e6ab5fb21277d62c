/** A small GTFS feed round the sample station, with each thing that real feeds do. */
export const FEED = {
  'stops.txt': `stop_id,stop_code,stop_name,parent_station
w,PSCT,Paschimpet,
m,MDYP,Madhyapuram,
m1,,"Madhyapuram, platform 1",m
e,PRVG,Purvagiri,
f,FAR,Farpur,`,
  'routes.txt': `route_id,route_short_name,route_long_name
r1,07002,Festival Special
r2,12901,Night Mail
r3,Local,Shuttle`,
  'trips.txt': `route_id,service_id,trip_id,trip_short_name
r1,sat,t1,
r2,daily,t2,
r3,once,t3,77001
r3,daily,t4,77002`,
  'calendar.txt': `service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date
sat,0,0,0,0,0,1,0,20251227,20260103
daily,1,1,1,1,1,1,1,20260101,20260131`,
  'calendar_dates.txt': `service_id,date,exception_type
daily,20260106,2
once,20260107,1`,
  'stop_times.txt': `trip_id,arrival_time,departure_time,stop_id,stop_sequence
t1,50:00:00,50:00:00,e,30
t1,47:55:00,48:05:00,m1,20
t2,9:00:00,9:00:00,e,1
t2,,,m,2
t2,9:20:00,9:20:00,w,3
t3,10:00:00,10:00:00,m,1
t3,10:10:00,10:10:00,e,2
t4,11:00:00,11:00:00,f,1
t4,11:30:00,11:30:00,w,2
t1,20:00:00,20:00:00,f,10
`,
};
