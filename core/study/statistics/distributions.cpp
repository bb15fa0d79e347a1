#include "study/statistics/distributions.hpp"

#include <boost/math/distributions/chi_squared.hpp>
#include <boost/math/distributions/fisher_f.hpp>
#include <boost/math/distributions/normal.hpp>

namespace linsets::study {
namespace {

namespace math = boost::math;
namespace policies = boost::math::policies;

// long double differs between platforms, and Boost's error messages would link streams and locales.
// The callers stay inside each domain.
constexpr auto kIgnore = policies::ignore_error;
using Policy = policies::policy<policies::promote_double<false>, policies::domain_error<kIgnore>,
                                policies::pole_error<kIgnore>, policies::overflow_error<kIgnore>,
                                policies::evaluation_error<kIgnore>, policies::rounding_error<kIgnore>>;
using Normal = math::normal_distribution<double, Policy>;

}  // namespace

double normalTail(double z) { return cdf(complement(Normal(), z)); }

double normalQuantile(double probability) { return quantile(Normal(), probability); }

double chiSquaredTail(double statistic, double degrees) {
  return cdf(complement(math::chi_squared_distribution<double, Policy>(degrees), statistic));
}

double fisherTail(double statistic, double numerator, double denominator) {
  return cdf(complement(math::fisher_f_distribution<double, Policy>(numerator, denominator), statistic));
}

}  // namespace linsets::study
