import { Body, Controller, Delete, Get, Post, Put, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller, OwnerAccess } from '#libs/accounts/access';
import { TAKEN_DOWN_ERRORS } from '#libs/catalog/tracks';
import { IdParam, paged, Route, wrapped } from '#libs/platform/http';
import { SavedProductView, withWarnings } from './price-warnings.js';
import { FILE_UNAVAILABLE } from './product-files.service.js';
import { CreateProductInput, ProductListQuery, UpdateProductInput } from './product-input.dto.js';
import { ProductView } from './product-view.dto.js';
import { ProductsRepository } from './products.repository.js';
import { type ProductPage, ProductsService } from './products.service.js';

const PRODUCT = wrapped('product', ProductView);

@ApiTags('Marketplace')
@Controller('marketplace/products')
export class ProductsController {
  constructor(private readonly products: ProductsService) {}

  @Get()
  @Access('open')
  @Route({
    id: 'listProducts',
    summary: 'List and search products',
    description: "What can be bought of public tracks, and all of the caller's own products.",
    returns: paged('products', ProductView),
  })
  list(@CurrentCaller() caller: Caller | undefined, @Query() query: ProductListQuery): Promise<ProductPage> {
    return this.products.list(caller, query);
  }

  @Get(':id')
  @Access('open')
  @Route({ id: 'getProduct', summary: 'Read a product', returns: PRODUCT })
  async get(@CurrentCaller() caller: Caller | undefined, @IdParam() id: string): Promise<{ product: ProductView }> {
    return { product: await this.products.get(caller, id) };
  }

  @Post()
  @Access('creator', { verifiedEmail: true })
  @Route({
    id: 'createProduct',
    summary: 'List a track or a release for sale',
    description: 'Switches `downloadable` off. Those with no licence then hear a 30 s preview.',
    status: 201,
    returns: SavedProductView,
    errors: {
      ...TAKEN_DOWN_ERRORS,
      404: { not_found: 'The track or release is missing, or hidden from the caller.' },
      409: {
        track_failed: "A track's audio could not be processed.",
        release_empty: 'The release has no tracks.',
        sold_exclusively: 'A buyer holds the exclusive licence of a track.',
        ...FILE_UNAVAILABLE,
      },
    },
  })
  async create(@CurrentCaller() caller: Caller, @Body() input: CreateProductInput): Promise<SavedProductView> {
    return withWarnings(await this.products.create(caller, input));
  }

  @Put(':id')
  @OwnerAccess(ProductsRepository)
  @Route({
    id: 'updateProduct',
    summary: 'Change a product',
    description: 'Orders keep the price, terms and files that they were made with.',
    errors: { 409: FILE_UNAVAILABLE },
    returns: SavedProductView,
  })
  async update(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Body() changes: UpdateProductInput,
  ): Promise<SavedProductView> {
    return withWarnings(await this.products.update(caller, id, changes));
  }

  @Delete(':id')
  @OwnerAccess(ProductsRepository)
  @Route({
    id: 'deleteProduct',
    summary: 'Withdraw a product from sale',
    description: 'Buyers keep their licences.',
    status: 204,
  })
  withdraw(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<void> {
    return this.products.withdraw(caller, id);
  }
}
