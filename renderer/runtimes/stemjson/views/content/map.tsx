import 'leaflet/dist/leaflet.css';
import * as Leaflet from 'leaflet';
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { asNumber, asString, type Dict, type Value, valueAt } from '#shared/formats/stemjson/language/value';
import type { ContentProps } from '../../component-renderer';
import { usePropText, useSourceUrl, useRenderContext } from '../../render-context';

const TILE_HOST = 'https://tile.openstreetmap.org/';
const DEFAULT_SPAN = 0.05;

interface Region {
  readonly latitude: number;
  readonly longitude: number;
  readonly lat: number;
  readonly lon: number;
}

export default function MapView({ view, children }: ContentProps): ReactNode {
  const { engine } = useRenderContext();
  const holder = useRef<HTMLDivElement>(null);
  const [map, setMap] = useState<Leaflet.Map>();
  const [pin] = useState(() => document.createElement('div'));
  const tiles = useSourceUrl(view, TILE_HOST);
  const name = usePropText(view, 'name');
  const { latitude, longitude, lat, lon } = regionOf(valueAt(view.props.get('position'), 'region'));
  const pinned = regionOf(view.props.get('region') ?? valueAt(view.props.get('position'), 'region'));
  /** True while the map is being moved to match the state, so that the move is not written back. */
  const isSyncing = useRef(false);

  const report = useEffectEvent((moved: Leaflet.Map): void => {
    if (!isSyncing.current) engine.enter(view, 'position', positionOf(moved));
  });
  useEffect(() => {
    if (!holder.current) return;
    const created = Leaflet.map(holder.current, {
      zoomControl: false,
      zoomSnap: 0,
      scrollWheelZoom: false,
      trackResize: false,
    });
    created.attributionControl.setPrefix(false);
    created.on('moveend', () => report(created));
    const observer = new ResizeObserver(() => withFlagSet(isSyncing, () => created.invalidateSize()));
    observer.observe(holder.current);
    setMap(created);
    return () => {
      observer.disconnect();
      created.remove();
    };
  }, []);

  useEffect(() => {
    const bounds = Leaflet.latLngBounds(
      [latitude - lat / 2, longitude - lon / 2],
      [latitude + lat / 2, longitude + lon / 2],
    );
    withFlagSet(isSyncing, () => map?.fitBounds(bounds, { animate: false, maxZoom: 19 }));
  }, [map, latitude, longitude, lat, lon]);

  useEffect(() => {
    if (!map || tiles === undefined) return;
    const layer = Leaflet.tileLayer(`${tiles}{z}/{x}/{y}.png`, {
      attribution: '© OpenStreetMap contributors',
      maxZoom: 19,
    });
    layer.addTo(map);
    return () => void layer.remove();
  }, [map, tiles]);

  useEffect(() => {
    if (!map) return;
    const icon = Leaflet.divIcon({ html: pin, className: 'map-pin', iconSize: [0, 0] });
    const marker = Leaflet.marker([pinned.latitude, pinned.longitude], { icon, keyboard: false }).addTo(map);
    return () => void marker.remove();
  }, [map, pin, pinned.latitude, pinned.longitude]);

  return (
    <div className="embedded map" data-kind={asString(valueAt(view.style, 'map', 'kind'))} dir="ltr">
      <div ref={holder} />
      {children.length > 0 &&
        createPortal(
          <div className="stack along-y">
            {children}
            {name}
          </div>,
          pin,
        )}
    </div>
  );
}

function withFlagSet(flag: { current: boolean }, move: () => unknown): void {
  flag.current = true;
  move();
  flag.current = false;
}

/** A pin's position is either a region or just a coordinate. */
function regionOf(region: Value | undefined): Region {
  const number = (...keys: string[]): number | undefined => asNumber(valueAt(region, ...keys));
  return {
    latitude: number('center', 'latitude') ?? number('latitude') ?? 0,
    longitude: number('center', 'longitude') ?? number('longitude') ?? 0,
    lat: number('span', 'lat') ?? DEFAULT_SPAN,
    lon: number('span', 'lon') ?? DEFAULT_SPAN,
  };
}

function positionOf(map: Leaflet.Map): Value {
  const dict = (members: Record<string, Value>): Dict => new Map(Object.entries(members));
  const bounds = map.getBounds();
  const { lat: latitude, lng: longitude } = bounds.getCenter();
  const span = dict({ lat: bounds.getNorth() - bounds.getSouth(), lon: bounds.getEast() - bounds.getWest() });
  return dict({ region: dict({ center: dict({ latitude, longitude }), span }) });
}
