// Spellings and wordings that any trade uses for one thing. Nothing here belongs to one product or publisher.

const groups = (text: string): string[][] =>
  text.split(/[;\n]/).map((group) => group.split(",").map((word) => word.trim()));

/** Other spellings of the same word. */
export const SPELLINGS =
  groups(`gal, gallon; l, liter, litre, ltr; ml, milliliter, millilitre; qt, quart; pt, pint; oz, ounce
  lb, lbs, pound; kg, kilogram; mm, millimeter, millimetre; cm, centimeter, centimetre; meter, metre; ft, foot, feet
  km, kilometer, kilometre; nm, newton meter, newton metre; ft-lb, lb-ft, ft-lbs, lbf-ft, ft-lbf, foot pound
  in-lb, lb-in, in-lbs, lbf-in, inch pound; psi, psig; kpa, kilopascal; v, volt; vdc, volt dc; vac, volt ac
  amp, ampere, amperage; ma, milliamp; μa, microamp; mv, millivolt; kv, kilovolt; μf, microfarad; ω, ohm; kw, kilowatt; hp, horsepower; hz, hertz; khz, kilohertz; mhz, megahertz
  rpm, min-1, revolutions per minute; gpm, gallons per minute; cfm, cubic feet per minute; db, dba, decibel
  hr, hrs, hour; sec, second; ms, millisecond; μs, microsecond; deg, degree; kb, kbyte, kilobyte; mb, mbyte, megabyte
  max, maximum; min, minimum; temp, temperature; qty, quantity; dia, diameter; spec, specification; approx, approximately
  assy, assembly; p/n, part number, part no; s/n, serial number; fig, figure; typ, typical; nom, nominal; aux, auxiliary
  a/c, air conditioning, air conditioner; lh, left hand; rh, right hand; cw, clockwise; ccw, counterclockwise, anticlockwise
  gnd, ground, earth; tire, tyre; gauge, gage; color, colour; center, centre; aluminum, aluminium; disc, disk
  vapor, vapour; sulfur, sulphur; gray, grey; fiber, fibre; analog, analogue; program, programme; mold, mould
  1, one; 2, two; 3, three; 4, four; 5, five; 6, six; 7, seven; 8, eight; 9, nine; 10, ten`);

/** Words that often, but not always, mean the same. */
export const SYNONYMS =
  groups(`fault, error, failure, malfunction; problem, trouble, troubleshooting, symptom; alarm, warning
  fix, repair, remedy, corrective action, solution; cause, reason; check, inspect, inspection, test, verify
  replace, change, renew, replacement, swap; remove, removal, detach, take off; install, installation, fit, mount
  adjust, adjustment, set; tighten, torque, tight; clean, wash; lubricate, grease, lubrication; drain, empty; fill, refill, top up
  bleed, purge, vent; reset, clear, acknowledge; stop, shut down, shut off, turn off, switch off; start, turn on, switch on
  maintenance, service; interval, how often, schedule, every; store, storage; connect, connection, hook up, wiring
  capacity, volume, hold; weight, weigh, mass, heavy; dimension, size; length, long; width, wide; height, tall; depth, deep
  clearance, gap, lash, spacing, distance; speed, rpm, fast; noise, sound, loud; current, amp; voltage, volt
  temperature, hot; overheat, overtemperature, too hot; maximum, highest, upper limit, largest; minimum, lowest, lower limit, smallest
  default, factory setting; allowed, permissible, permitted, allowable; rated, nominal; consumption, draw
  bolt, screw, fastener; hose, line, pipe, tube; wire, cable, harness; lamp, light, indicator; display, screen
  gasoline, petrol; coolant, antifreeze; tank, reservoir; filter, strainer; blocked, clogged, plugged, restricted
  broken, damaged, defective, faulty; computer, ecu, ecm, control unit; alternator, generator; fan, blower
  inlet, intake; muffler, silencer; wrench, spanner; hood, bonnet; diagram, schematic, drawing; location, located, position`);
