import dynamic from 'next/dynamic';

// A production build drops the import.
const Preview = process.env.NODE_ENV === 'production' ? null : dynamic(() => import('PREVIEW'), { ssr: false });

export function getStaticProps() {
  return process.env.NODE_ENV === 'production' ? { notFound: true } : { props: {} };
}

export default function TendrilPage() {
  return Preview && <Preview />;
}
