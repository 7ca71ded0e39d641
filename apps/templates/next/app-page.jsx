'use client';

import dynamic from 'next/dynamic';
import { notFound } from 'next/navigation';

// A production build drops the import.
const Preview = process.env.NODE_ENV === 'production' ? null : dynamic(() => import('PREVIEW'), { ssr: false });

export default function TendrilPage() {
  if (!Preview) notFound();
  return <Preview />;
}
