export const regions = [
  {
    name: 'Africa',
    items: [
      'Côte d’Ivoire',
      'Egypt',
      'Ghana',
      'Kenya',
      'Morocco',
      'Nigeria',
      'Senegal',
      'Tanzania',
    ],
  },
  {
    name: 'Americas',
    items: [
      'Argentina',
      'Brazil',
      'Canada',
      'Chile',
      'Colombia',
      'Mexico',
      'Peru',
      'Uruguay',
    ],
  },
  {
    name: 'Asia',
    items: [
      'India',
      'Indonesia',
      'Japan',
      'Malaysia',
      'Nepal',
      'South Korea',
      'Thailand',
      'Vietnam',
    ],
  },
  {
    name: 'Europe',
    items: [
      'Austria',
      'Finland',
      'France',
      'Germany',
      'Iceland',
      'Italy',
      'Portugal',
      'Sweden',
    ],
  },
  { name: 'Oceania', items: ['Australia', 'Fiji', 'New Zealand', 'Samoa'] },
]

export const countries = regions.flatMap(({ items }) => items).sort()
