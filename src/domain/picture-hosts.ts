// The build's own configuration reads this file, so it imports nothing.
export const PICTURE_HOSTS = ['https://images.openfoodfacts.org', 'https://static.openfoodfacts.org'] as const;
