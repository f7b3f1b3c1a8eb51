CREATE TABLE `orders` (
  `id` BIGINT NOT NULL,
  `customerId` VARCHAR(64) NOT NULL,
  `note` STRING,
  `total` DECIMAL(12, 2) NOT NULL COMMENT 'what the customer pays, tax included',
  `createdAt` TIMESTAMP_LTZ(3) NOT NULL,
  `items` ARRAY<ROW<`sku` STRING NOT NULL, `quantity` INT NOT NULL> NOT NULL> NOT NULL,
  PRIMARY KEY (`id`) NOT ENFORCED,
  WATERMARK FOR `createdAt` AS `createdAt` - INTERVAL '5' SECOND
);
