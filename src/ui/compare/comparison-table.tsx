import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { EnergyUnit } from '../../domain/energy';
import { nutrientsIn, per100 } from '../../domain/portions/portion';
import { type Food, MACRONUTRIENTS, type Nutrients } from '../../domain/product';
import { useTranslator } from '../common/language/language';
import { asPrepared, formatAmount, formatGrams, nameOf } from '../common/product/format';
import { nutrientNames, warningsAbout } from '../common/product/product-text';

/** A product or a plain food, known by the address of its card. */
export interface Compared extends Food {
  readonly path: string;
}

interface Column {
  readonly product: Compared;
  readonly size: string;
  readonly nutrients: Nutrients;
}

function Figures({ title, columns, unit }: { title: string; columns: readonly Column[]; unit: EnergyUnit }): ReactNode {
  const t = useTranslator();
  const row = (name: string, cell: (column: Column) => ReactNode, className?: string): ReactNode => (
    <tr key={name} className={className}>
      <th scope="row">{name}</th>
      {columns.map((column) => (
        <td key={column.product.path}>{cell(column) ?? <span className="muted">{t('unknown')}</span>}</td>
      ))}
    </tr>
  );
  const known = MACRONUTRIENTS.filter((name) => columns.some(({ nutrients }) => nutrients[name] !== undefined));
  return (
    <tbody>
      {row(title, ({ size, product }) => asPrepared(t, size, product.prepared), 'basis')}
      {row(
        t('Energy'),
        ({ nutrients: { energy } }) => (energy === undefined ? undefined : t.energy(energy, unit)),
        'energy',
      )}
      {known.map((name) =>
        row(nutrientNames(t)[name], ({ nutrients }) =>
          nutrients[name] === undefined ? undefined : formatGrams(t, nutrients[name]),
        ),
      )}
    </tbody>
  );
}

export function ComparisonTable({ products, unit }: { products: readonly Compared[]; unit: EnergyUnit }): ReactNode {
  const t = useTranslator();
  const hundreds = products.map((product) => ({
    product,
    size: product.unitInDoubt ? t('100 g or ml') : formatAmount(t, 100, product.unit),
    nutrients: nutrientsIn(product, per100(product)),
  }));
  const servings = products.map((product) => ({
    product,
    size: product.servingSize ? formatAmount(t, product.servingSize, product.unit) : t('size unknown'),
    nutrients: nutrientsIn(product, { amount: 1, measure: 'serving' }),
  }));
  return (
    <div className="card comparison">
      <table aria-label={t('Comparison')}>
        <thead>
          <tr>
            <td />
            {products.map((product) => (
              <th key={product.path} scope="col">
                <Link href={product.path} dir="auto">
                  {nameOf(t, product)}
                </Link>
                {!product.barcode && <div className="small muted">{t('Typical figures')}</div>}
                {warningsAbout(t, product, unit).length > 0 && (
                  <div className="small doubt">{t('Figures may be wrong')}</div>
                )}
              </th>
            ))}
          </tr>
        </thead>
        <Figures title={t('Per 100')} columns={hundreds} unit={unit} />
        <Figures title={t('Per serving')} columns={servings} unit={unit} />
      </table>
    </div>
  );
}
