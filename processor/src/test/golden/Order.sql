CREATE TABLE `orders` (
  `id` BIGINT NOT NULL,
  `customer_id` VARCHAR(64) NOT NULL,
  `note` STRING,
  `total` DECIMAL(12, 2) NOT NULL COMMENT 'what the customer pays',
  `created_at` TIMESTAMP_LTZ(3) NOT NULL,
  `status` STRING NOT NULL,
  `lead_time` BIGINT,
  `items` ARRAY<ROW<`sku` STRING NOT NULL, `sizes` ARRAY<INT NOT NULL> NOT NULL> NOT NULL> NOT NULL,
  `tags` MAP<STRING NOT NULL, STRING NOT NULL> NOT NULL,
  PRIMARY KEY (`id`) NOT ENFORCED,
  WATERMARK FOR `created_at` AS `created_at` - INTERVAL '5' SECOND
);
