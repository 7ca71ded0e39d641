import * as Lucide from 'lucide-react';
import type { ReactNode } from 'react';
import type { Json } from '#shared/document/plain-json';
import { asText } from '#shared/formats/mythik/language/values';

/** An app supplies its icons, most often Phosphor's. These replace the common names, and a circle the rest. */
const ICONS = new Map(
  Object.entries({
    'arrow-left': Lucide.ArrowLeft,
    'arrow-right': Lucide.ArrowRight,
    bell: Lucide.Bell,
    calendar: Lucide.Calendar,
    camera: Lucide.Camera,
    'caret-down': Lucide.ChevronDown,
    'caret-left': Lucide.ChevronLeft,
    'caret-right': Lucide.ChevronRight,
    chart: Lucide.ChartColumn,
    check: Lucide.Check,
    clock: Lucide.Clock,
    download: Lucide.Download,
    envelope: Lucide.Mail,
    eye: Lucide.Eye,
    file: Lucide.FileText,
    gear: Lucide.Settings,
    heart: Lucide.Heart,
    house: Lucide.House,
    inbox: Lucide.Inbox,
    info: Lucide.Info,
    list: Lucide.List,
    lock: Lucide.Lock,
    magnifying: Lucide.Search,
    moon: Lucide.Moon,
    pencil: Lucide.Pencil,
    plus: Lucide.Plus,
    'sign-in': Lucide.LogIn,
    'sign-out': Lucide.LogOut,
    star: Lucide.Star,
    sun: Lucide.Sun,
    trash: Lucide.Trash2,
    upload: Lucide.Upload,
    user: Lucide.User,
    users: Lucide.Users,
    warning: Lucide.TriangleAlert,
    wrench: Lucide.Wrench,
    x: Lucide.X,
  }),
);

export function Icon({ name, size = 16 }: { name: Json | undefined; size?: number }): ReactNode {
  const icon = { Glyph: ICONS.get(asText(name)) ?? ICONS.get(asText(name).split('-')[0] ?? '') ?? Lucide.Circle };
  return <icon.Glyph size={size} aria-hidden />;
}
