import type { ReactElement } from 'react';

export default function TendrilPreview(): ReactElement;
