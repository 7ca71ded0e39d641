import { z } from 'zod';

// Zod would try to compile its parsers, which the content security policy forbids. Import this before any schema.
z.config({ jitless: true });
