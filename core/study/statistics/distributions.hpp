#pragma once

/// Upper tails and a quantile. Boost.Math is slow to compile, so only one file includes it.
namespace linsets::study {

double normalTail(double z);
double normalQuantile(double probability);
double chiSquaredTail(double statistic, double degrees);
double fisherTail(double statistic, double numerator, double denominator);

}  // namespace linsets::study
