export const COLUMNS = ['Type', 'Diameter', 'Gravity', 'Year']

const planet = (place, name, hue, Type, Diameter, Gravity, Year) => ({
  place,
  name,
  hue,
  Type,
  Diameter,
  Gravity,
  Year,
})

/** `place` counts from the Sun. */
export const PLANETS = [
  planet(3, 'Earth', 165, 'Rocky', '12,756 km', '9.8 m/s²', '365 days'),
  planet(1, 'Mercury', 300, 'Rocky', '4,879 km', '3.7 m/s²', '88 days'),
  planet(2, 'Venus', 90, 'Rocky', '12,104 km', '8.9 m/s²', '225 days'),
  planet(4, 'Mars', 30, 'Rocky', '6,792 km', '3.7 m/s²', '687 days'),
  planet(6, 'Saturn', 80, 'Gas giant', '120,536 km', '9.0 m/s²', '29.4 years'),
  planet(5, 'Jupiter', 55, 'Gas giant', '142,984 km', '23.1 m/s²', '11.9 years'),
  planet(8, 'Neptune', 262, 'Ice giant', '49,528 km', '11.0 m/s²', '165 years'),
  planet(7, 'Uranus', 205, 'Ice giant', '51,118 km', '8.7 m/s²', '84 years'),
]
